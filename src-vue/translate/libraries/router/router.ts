import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import type { Reader } from '../../3-transform/setup/declarations'
import { expression, member, statement } from '../../syntax/code'
import { isCall, optionOf } from '../../syntax/nodes'
import { STRING, type Type } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'

const STRINGS: Type = { kinds: ['object'], element: STRING }

function fromHook(
  unit: Unit,
  hook: string,
  name: string,
  place: t.Node,
  details: Partial<Variable>,
): Variable {
  return unit.once(hook, () => {
    const variable = invent(name, details)
    const call = expression`${unit.source.imports.value('react-router', hook)}()`
    unit.declare(
      at(
        hook === 'useSearchParams'
          ? statement`const [${variable}] = ${call}`
          : statement`const ${variable} = ${call}`,
        place,
      ),
    )
    return variable
  })
}

/** A destination as React Router takes it. Routes there have no names. */
export function destinationOf(to: t.Expression, unit: Unit): t.Expression {
  const path = optionOf(to, 'path')
  if (path && (to as t.ObjectExpression).properties.length === 1) return path
  if (t.isObjectExpression(to))
    unit.source.manual(
      to,
      'React Router has no named routes or query objects: write the path.',
      'routing',
      'RouterLink',
    )
  return to
}

export function asRouter(variable: Variable, unit: Unit): Variable {
  variable.member = (key, place) => {
    if (!/^(push|replace|back|forward|go)$/.test(key)) return undefined
    const navigate = fromHook(unit, 'useNavigate', 'navigate', place, { stability: 'constant' })
    unit.source.explain(
      place,
      'React Router’s `navigate` takes a path, or a number of steps.',
      'routing',
      'useRouter',
    )
    return use(
      invent(key, {
        call({ arguments: [first] }) {
          if (key === 'back' || key === 'forward')
            return key === 'back' ? expression`${navigate}(-1)` : expression`${navigate}(1)`
          const to = t.isExpression(first) ? destinationOf(first, unit) : undefined
          return (
            to &&
            (key === 'replace'
              ? expression`${navigate}(${to}, { replace: true })`
              : expression`${navigate}(${to})`)
          )
        },
      }),
    )
  }
  return variable
}

export function asRoute(variable: Variable, unit: Unit): Variable {
  variable.member = (key, place) => {
    const location = (field: string) =>
      member(
        fromHook(unit, 'useLocation', 'location', place, {
          role: 'input',
          type: STRINGS,
          fallback: 'routeLocation',
        }),
        field,
      )
    if (!/^(params|query|path|hash|fullPath)$/.test(key)) return undefined
    unit.source.explain(
      place,
      'React Router has a hook for each part of the route.',
      'routing',
      'useRoute',
    )
    if (key === 'params')
      return use(fromHook(unit, 'useParams', 'params', place, { role: 'input', type: STRINGS }))
    if (key === 'fullPath')
      return expression`${location('pathname')} + ${location('search')} + ${location('hash')}`
    if (key !== 'query') return location(key === 'path' ? 'pathname' : 'hash')
    return use(
      unit.once('query', () => {
        const query = invent('query', { role: 'derived', type: STRINGS })
        unit.declare(
          at(
            statement`const ${query} = Object.fromEntries(${fromHook(unit, 'useSearchParams', 'searchParams', place, { role: 'input' })})`,
            place,
          ),
        )
        return query
      }),
    )
  }
  return variable
}

export const routerReader =
  (unit: Unit): Reader =>
  ({ id }, call) => {
    const variable = variableOf(id)
    const name = isCall(call) ? vueCall(call) : undefined
    if (!variable || (name !== 'useRoute' && name !== 'useRouter')) return undefined
    ;(name === 'useRoute' ? asRoute : asRouter)(variable, unit)
    return []
  }
