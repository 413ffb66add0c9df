// Before: useRoute().params.id, and useRouter().push(…)
// After: useParams().id, and useNavigate(), with a hook for each part that is read.
import * as t from '@babel/types'
import type { Project } from '../../1-read/project/project'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { Types } from '../../2-analyse/types/infer'
import type { Reader } from '../../3-transform/setup/declarations'
import { expression, member, property, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { Tree } from '../../syntax/tree'
import { listOf, only, STRING, type Type } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { lookUpInTable, NAVIGATES, navigation, routerIn, type Surroundings } from './destination'
import { helper, repeatsQueryKeys } from './helpers'
import { SPLAT, tableOf } from './table'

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

function derived(
  unit: Unit,
  name: string,
  type: Type,
  place: t.Node,
  value: () => t.Expression,
): t.Expression {
  return use(
    unit.once(`route ${name}`, () => {
      const variable = invent(name, { role: 'derived', type, fallback: prefixed('route', name) })
      unit.declare(at(statement`const ${variable} = ${value()}`, place))
      return variable
    }),
  )
}

export const locationIn = (unit: Unit, place: t.Node): Variable =>
  fromHook(unit, 'useLocation', 'location', place, {
    role: 'input',
    type: STRINGS,
    fallback: 'routeLocation',
  })

const paramsIn = (unit: Unit, place: t.Node): Variable =>
  fromHook(unit, 'useParams', 'params', place, { role: 'input', type: STRINGS })

/** A link to the page on show makes a new location with the same address, which must not wake a watcher. */
function addressIn(unit: Unit, place: t.Node): t.Expression {
  const { project, path } = unit.source
  const location = locationIn(unit, place)
  const isWatched = /watch|RouteUpdate/.test(project.files[path]!)
  return isWatched
    ? t.objectExpression(
        ['pathname', 'search', 'hash'].map((key) => property(key, member(location, key))),
      )
    : use(location)
}

export const surroundingsOf = (unit: Unit, place: t.Node, types?: Types): Surroundings => ({
  source: unit.source,
  typeOf: (node) => (types ?? new Types(new Tree(unit.source.program), unit.source)).of(node),
  currentParam: (name) => member(paramsIn(unit, place), name),
})

/** React Router calls the rest of a path `*`, and gives it as one string. */
export function splatParam(
  params: t.Expression,
  name: string,
  project: Project,
): t.Expression | undefined {
  const pattern = tableOf(project)?.records.find(
    (record) => SPLAT.exec(record.pattern)?.[1] === name,
  )?.pattern
  if (!pattern) return undefined
  return pattern.endsWith(')')
    ? expression`${params}['*'] ?? ''`
    : expression`${params}['*'] ? ${clone(params)}['*'].split('/') : ''`
}

function paramsOf(unit: Unit, place: t.Node): t.Expression {
  const read = () => use(paramsIn(unit, place))
  return use(
    invent('params', {
      alias: read,
      member: (name) => splatParam(read(), name, unit.source.project) ?? member(read(), name),
    }),
  )
}

export function asRoute(variable: Variable, unit: Unit): Variable {
  const { source } = unit
  const whole = (place: t.Node) =>
    tableOf(source.project) &&
    derived(
      unit,
      'route',
      only('object'),
      place,
      () => expression`${helper(source, 'routeAt')}(${addressIn(unit, place)})`,
    )
  const matches = (place: t.Node) =>
    fromHook(unit, 'useMatches', 'matches', place, { role: 'input', type: listOf() })
  variable.whole = () => whole(unit.node) ?? use(locationIn(unit, unit.node))
  variable.member = (key, place) => {
    const location = (field: string) => member(locationIn(unit, place), field)
    source.explain(
      place,
      'React Router has a hook for each part of the route.',
      'routing',
      'useRoute',
    )
    switch (key) {
      case 'params':
        return paramsOf(unit, place)
      case 'path':
      case 'hash':
        return location(key === 'path' ? 'pathname' : key)
      case 'fullPath':
        return expression`${location('pathname')} + ${location('search')} + ${location('hash')}`
      case 'query':
        return derived(
          unit,
          'query',
          repeatsQueryKeys(source.project) ? only('object') : STRINGS,
          place,
          () =>
            expression`${repeatsQueryKeys(source.project) ? helper(source, 'queryOf') : expression`Object.fromEntries`}(${fromHook(unit, 'useSearchParams', 'searchParams', place, { role: 'input' })})`,
        )
      case 'name':
        if (tableOf(source.project)?.records.some(({ name, page }) => page && !name))
          return member(whole(place)!, key)
        return derived(
          unit,
          'routeName',
          STRING,
          place,
          () => expression`${matches(place)}.at(-1)?.id`,
        )
      case 'meta':
        return derived(
          unit,
          'meta',
          only('object'),
          place,
          () => expression`Object.assign({}, ...${matches(place)}.map((match) => match.handle))`,
        )
      default:
        return key === 'matched' && whole(place) ? member(whole(place)!, key) : undefined
    }
  }
  return variable
}

export function asRouter(variable: Variable, unit: Unit): Variable {
  variable.member = (key, place) => {
    if (key === 'currentRoute') {
      const route = asRoute({ name: 'route' }, unit)
      return use(
        invent(key, {
          member: (next, where) => (next === 'value' ? use(route) : route.member!(next, where)),
        }),
      )
    }
    if (key === 'options' && tableOf(unit.source.project))
      return use(
        invent(key, {
          member: (next) =>
            next === 'routes'
              ? expression`${helper(unit.source, 'describeRoutes')}(${routerIn(unit.source)}.routes)`
              : undefined,
        }),
      )
    if (/^(getRoutes|resolve)$/.test(key) && tableOf(unit.source.project))
      return use(
        invent(key, {
          call: (call) => lookUpInTable(key, call.arguments[0], surroundingsOf(unit, place)),
        }),
      )
    if (!NAVIGATES.test(key)) return undefined
    const navigate = fromHook(unit, 'useNavigate', 'navigate', place, { stability: 'constant' })
    unit.source.explain(
      place,
      'React Router’s `navigate` takes a path, or a number of steps.',
      'routing',
      'useRouter',
    )
    return use(
      invent(key, {
        call: ({ arguments: [first] }) =>
          navigation(navigate, key, first, surroundingsOf(unit, place)),
      }),
    )
  }
  return variable
}

export const routerReader =
  (unit: Unit): Reader =>
  ({ id }, call) => {
    const name = vueCall(call)
    if (name !== 'useRoute' && name !== 'useRouter') return undefined
    const bundle = (name === 'useRoute' ? asRoute : asRouter)(
      variableOf(id) ?? invent('route'),
      unit,
    )
    return variableOf(id) ? [] : [statement`const ${id} = ${bundle}`]
  }
