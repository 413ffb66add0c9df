// Before: const { data } = useQuery(…), from a composable whose React twin is already written.
// After: the same call, with each name known to be a plain value or a function.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import type { Shape } from '../../2-analyse/shape'
import { expression } from '../../syntax/code'
import { declaredBy, isCall, isCallback, resultOf } from '../../syntax/nodes'
import { only, UNKNOWN, type Type } from '../../syntax/type'
import { variableOf } from '../../syntax/variable'
import { receive } from './receive'

export const valueShape = (type: Type = UNKNOWN): Shape => ({
  kind: 'value',
  isRef: true,
  isWritable: false,
  type,
  ways: ['replaced'],
})

export const functionShape = (changesState = true): Shape => ({
  kind: 'function',
  type: only('function'),
  changesState,
  accumulates: false,
})

/** As `receive`, for a hook that cannot be asked for anything more. */
export function receiveReady(unit: Unit, name: string, shape: Shape, id: t.LVal): t.LVal {
  const settle = (node: t.Node | undefined) => {
    const variable = variableOf(node)
    if (variable) variable.latest = undefined
    return node as t.Expression | undefined
  }
  // A ref is never missing, so a default for one did nothing.
  for (const item of t.isObjectPattern(id) ? id.properties : [])
    if (t.isObjectProperty(item) && t.isAssignmentPattern(item.value))
      item.value = item.value.left as t.Identifier
  const pattern = receive(unit, `ready#${name}`, shape, id)
  const whole = variableOf(id)
  const read = whole?.member
  if (read) whole.member = (key, place) => settle(read(key, place))
  for (const node of declaredBy(pattern)) settle(node)
  return pattern
}

/** A hook takes a value where its composable also took a ref, a `computed` or a getter. */
export function asPlainValue(node: t.Node): t.Expression {
  const getter = vueCall(node) === 'computed' && isCall(node) ? node.arguments[0]! : node
  if (isCallback(getter)) return resultOf(getter) ?? expression`${getter}()`
  return t.isIdentifier(node) && variableOf(node)
    ? expression`${vueFunction('unref')}(${node})`
    : (node as t.Expression)
}
