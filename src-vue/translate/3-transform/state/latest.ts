import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { changesAtOnce } from '../../2-analyse/flow/trace'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { Types } from '../../2-analyse/types/infer'
import { annotate, expression, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { Tree } from '../../syntax/tree'
import { isPrimitive } from '../../syntax/type'
import { invent, use, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'

/** With more writes than this, a function keeps the state and its ref in step. */
const MAX_INLINE_WRITES = 2

interface Latest {
  read(place: t.Node): t.Expression
  write?(value: t.Expression): t.Statement[]
}

function valueType(unit: Unit, variable: Variable): t.TSType | undefined {
  if (!unit.source.allowsTypes) return undefined
  if (variable.annotation) return clone(variable.annotation)
  const type = new Types(new Tree(unit.node), unit.source).ofVariable(variable)
  return isPrimitive(type) && type.kinds.length === 1
    ? toAnnotation(type)
    : t.tsTypeQuery(use(variable))
}

/** For reads that no render can reach: in a timer, after an `await`, or across calls. */
export function keepLatest(
  unit: Unit,
  variable: Variable,
  set: ((value: t.Expression) => t.Expression) | undefined,
  writes: t.AssignmentExpression[],
): Latest {
  const { source } = unit
  const { name } = variable
  const fromOwner = variable.latest?.()
  if (fromOwner) {
    return {
      read(place) {
        source.explain(
          place,
          `This render's \`${name}\` may be out of date here, so its owner is asked for the latest.`,
          'snapshots-and-batching',
        )
        return clone(fromOwner)
      },
    }
  }

  const box = invent(prefixed('latest', name), { stability: 'fixed' })
  const added = [statement`const ${box} = ${source.react('useRef')}(${variable})`]
  if (variable.role === 'input') {
    if (unit.refUpdates.body.length === 0)
      added.push(
        statement`${source.react('useEffect')}(${t.arrowFunctionExpression([], unit.refUpdates)})`,
      )
    unit.refUpdates.body.push(statement`${box}.current = ${variable}`)
  }

  const writeBoth = (value: t.Expression): t.Statement[] => {
    const isSimple = t.isIdentifier(value) || (t.isLiteral(value) && !t.isTemplateLiteral(value))
    return [
      statement`${box}.current = ${value}`,
      statement`${set!(isSimple ? clone(value) : expression`${box}.current`)}`,
    ]
  }
  let write = set && writes.some(changesAtOnce) ? writeBoth : undefined
  if (write && writes.length > MAX_INLINE_WRITES) {
    const [update, value] = [
      invent(prefixed('update', name), {
        fallback: prefixed('store', name),
        isSetter: variable.role === 'state',
      }),
      invent('value'),
    ]
    added.push(
      statement`function ${update}(${annotate(use(value), valueType(unit, variable))}) { ${writeBoth(use(value))} }`,
    )
    write = (next) => [statement`${update}(${next})`]
  }

  const position = unit.body.findIndex(
    (node) =>
      t.isVariableDeclaration(node) && node.declarations[0]!.id.extra?.variable === variable,
  )
  unit.body.splice(
    position + 1,
    0,
    ...added.map((node) => at(node, unit.body[position] ?? unit.node)),
  )
  return {
    write,
    read(place) {
      source.explain(
        place,
        `This code can outlive the render that made it, or follow a change, so it reads the latest \`${name}\` from a ref.`,
        'snapshots-and-batching',
      )
      return expression`${box}.current`
    },
  }
}
