// Before: a watcher, which waits for a change.
// After: a plain effect, where its extra run at mount could not be noticed.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { firstValue, type Known } from '../../2-analyse/first-value'
import {
  globalName,
  isAlike,
  isCall,
  isMember,
  keyOf,
  leaves,
  mentions,
  methodCall,
  type Call,
} from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { variableOf, type Variable } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { sourcesOf } from './previous'

type Bound = Map<Variable | undefined, Known | undefined>

const UNDOES =
  /^(clear(Timeout|Interval)|cancelAnimationFrame|remove(EventListener|Attribute|Property)?|disconnect|scrollTo|nextTick)$/

/** It stores a value under a key that the component's state is read from. */
export function isSaving(node: t.Node, unit: Unit): boolean {
  const isAccess = (next: t.Node, pattern: RegExp) =>
    isCall(next) && pattern.test(globalName(next.callee) ?? '')
  if (!isAccess(node, /Storage\.setItem$/)) return false
  const [key] = (node as Call).arguments
  return contains(
    unit.source.program,
    (next) => isAccess(next, /Storage\.getItem$/) && isAlike((next as Call).arguments[0], key),
  )
}

function isUnseen(node: t.Node, unit: Unit, tree: Tree, bound: Bound, depth: number): boolean {
  const valueOf = (part: t.Node | undefined) => firstValue(part, tree, bound)
  const unseen = (part: t.Node | null | undefined) =>
    !part || isUnseen(part, unit, tree, bound, depth)
  if (t.isBlockStatement(node)) {
    for (const next of node.body) {
      if (!unseen(next)) return false
      if (
        t.isIfStatement(next) &&
        valueOf(next.test) &&
        leaves(valueOf(next.test)!.value ? next.consequent : next.alternate)
      )
        break
    }
    return true
  }
  if (t.isConditional(node)) {
    const test = valueOf(node.test)
    return test
      ? unseen(test.value ? node.consequent : node.alternate)
      : [node.test, node.consequent, node.alternate].every(unseen)
  }
  if (t.isLogicalExpression(node, { operator: '&&' }) && valueOf(node.left))
    return !valueOf(node.left)!.value || unseen(node.right)
  if (t.isExpressionStatement(node)) return unseen(node.expression)
  if (t.isAwaitExpression(node) || t.isReturnStatement(node)) return unseen(node.argument)
  if (t.isFunction(node)) return true
  if (t.isAssignmentExpression(node, { operator: '=' })) {
    const [value, old] = [valueOf(node.right), valueOf(node.left)]
    const isStyle = isMember(node.left) && keyOf(node.left.object) === 'style'
    return (
      keyOf(node.left) === 'scrollTop' ||
      (value !== undefined &&
        (isStyle ? value.value === '' : old !== undefined && old.value === value.value))
    )
  }
  const changesNothing = () => isPure(node, tree, (next) => (mutationAt(next) ? false : undefined))
  if (!isCall(node)) return changesNothing()

  const helper = tree.functionOf(variableOf(node.callee))
  if (helper) {
    const inner: Bound = new Map([
      ...bound,
      ...helper.params.map(
        (parameter, index) => [variableOf(parameter), valueOf(node.arguments[index])] as const,
      ),
    ])
    return depth < 4 && isUnseen(helper.body, unit, tree, inner, depth + 1)
  }
  const name = methodCall(node)?.name ?? globalName(node.callee) ?? vueCall(node) ?? ''
  if (name === 'toggle' && keyOf(methodCall(node)!.object) === 'classList')
    return valueOf(node.arguments[1])?.value === false
  const isHarmless =
    UNDOES.test(name) || isSaving(node, unit) || globalName(node.callee)?.startsWith('console.')
  const runsAll = (arg: t.Node) => name !== 'nextTick' || !t.isFunction(arg) || unseen(arg.body)
  return isHarmless ? node.arguments.every(runsAll) : changesNothing()
}

export function runAtMountIfUnseen(effect: Effect, unit: Unit, tree: Tree): boolean {
  const { callback } = effect
  const [value, old] = callback.params
  if (old && (!variableOf(old) || mentions(callback.body, variableOf(old)))) return false
  const given = effect.isList ? (t.isArrayPattern(value) ? value.elements : []) : [value]
  const bound: Bound = new Map(
    given.map((parameter, index) => [
      variableOf(parameter),
      firstValue(sourcesOf(effect)[index], tree),
    ]),
  )
  if (!isUnseen(callback.body, unit, tree, bound, 0)) return false
  effect.isImmediate = true
  unit.source.explain(
    effect.call,
    'An effect also runs at mount, where the watcher waited for a change. Here that first run does no harm.',
    'watchers',
    'watch',
  )
  return true
}
