import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import type { Survey } from '../../2-analyse/survey'
import {
  expression,
  statement,
  statements,
  substitute,
  tsType,
  withTypeArgument,
} from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { keyOf, mentions } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { is, may } from '../../syntax/type'
import { invent, use, variableOf } from '../../syntax/variable'
import { clone, contains } from '../../syntax/walk'

export const nameOf = (source: t.Node | undefined): string =>
  variableOf(source)?.name ?? keyOf(source) ?? 'value'

export const sourcesOf = (effect: Effect) => effect.call.arguments.slice(1) as t.Expression[]

export const listOf = (nodes: t.Expression[]) => t.arrayExpression(nodes.map(clone))

/** Gives a parameter its value: by putting the value in its place if that is a name, or else as a constant. */
export function bindParameter(
  effect: Pick<Effect, 'callback' | 'isList'>,
  position: number,
  values: t.Expression[],
  isStable: boolean,
): t.Statement[] {
  const { callback, isList } = effect
  const parameter = callback.params[position]
  if (!parameter) return []
  const isSplit =
    isList &&
    t.isArrayPattern(parameter) &&
    parameter.elements.every((element) => !t.isRestElement(element))
  const pairs: [t.Node | null, t.Expression | undefined][] = isSplit
    ? parameter.elements.map((element, index) => [element, values[index]])
    : [[parameter, isList ? listOf(values) : values[0]]]
  return pairs.flatMap(([pattern, value]) => {
    const variable = variableOf(pattern)
    if (!pattern || !value || (variable && !mentions(callback.body, variable))) return []
    const isReassigned = contains(
      callback.body,
      (node) =>
        variable &&
        !mutationAt(node)?.isMethod &&
        variableOf(mutationAt(node)?.target) === variable,
    )
    if (variable && isStable && !isReassigned && t.isIdentifier(value)) {
      substitute(callback.body, variable, value)
      return []
    }
    const [target, given] = t.isAssignmentPattern(pattern)
      ? [pattern.left, expression`${clone(value)} ?? ${pattern.right}`]
      : [pattern, clone(value)]
    return Object.assign(statement`const ${target} = ${given}`, {
      kind: isReassigned ? 'let' : 'const',
    })
  })
}

export function differs(
  source: t.Expression,
  previous: t.Expression,
  { types }: Survey,
): t.Expression {
  const type = types.of(source)
  const mayBeNaN = may(type, 'number', 'unknown') || type.kinds.length === 0
  return mayBeNaN && !is(type, 'boolean')
    ? expression`!Object.is(${clone(source)}, ${previous})`
    : expression`${clone(source)} !== ${previous}`
}

/** Code that skips a run in which nothing changed, which is also what makes a watcher lazy under StrictMode. */
export function rememberPrevious(effect: Effect, unit: Unit, survey: Survey) {
  const { source } = unit
  const sources = sourcesOf(effect)
  const isSingle = sources.length === 1 && !effect.isImmediate
  const box = invent(
    sources.length === 1 ? prefixed('previous', nameOf(sources[0])) : 'previousValues',
    { stability: 'fixed' },
  )
  const previous = invent('previous')
  const current = isSingle ? clone(sources[0]!) : listOf(sources)
  const usesOld = effect.callback.params.length > 1
  const held = () => (usesOld || !isSingle ? use(previous) : expression`${box}.current`)
  const olds = sources.map((_, index) =>
    isSingle
      ? held()
      : effect.isImmediate
        ? expression`${previous}?.[${t.numericLiteral(index)}]`
        : expression`${previous}[${t.numericLiteral(index)}]`,
  )

  const sames = sources.map((next, index) => {
    const test = differs(
      next,
      isSingle ? held() : expression`${previous}[${t.numericLiteral(index)}]`,
      survey,
    )
    return t.isUnaryExpression(test)
      ? test.argument
      : ({ ...test, operator: '===' } as t.Expression)
  })
  const isSameAsBefore = [...(effect.isImmediate ? [use(previous)] : []), ...sames].reduce(
    (all, test) => t.logicalExpression('&&', all, test),
  )
  const typeOf = (node: t.Expression): t.TSType =>
    t.isMemberExpression(node)
      ? t.tsIndexedAccessType(
          t.tsParenthesizedType(typeOf(node.object as t.Expression)),
          t.tsLiteralType(t.stringLiteral(keyOf(node)!)),
        )
      : t.isIdentifier(node)
        ? t.tsTypeQuery(clone(node))
        : t.tsAnyKeyword()
  const type =
    !source.allowsTypes || isSingle
      ? undefined
      : usesOld
        ? t.tsTupleType(sources.map(typeOf))
        : tsType`unknown[]`
  const create = withTypeArgument(
    expression`${source.react('useRef')}(${effect.isImmediate ? t.nullLiteral() : clone(current)})`,
    type,
  )
  return {
    olds,
    declaration: statement`const ${box} = ${create}`,
    guard: [
      ...(usesOld || !isSingle ? [statement`const ${previous} = ${box}.current`] : []),
      ...statements`if (${isSameAsBefore}) return; ${box}.current = ${current}`,
    ],
  }
}
