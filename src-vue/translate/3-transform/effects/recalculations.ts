// Before: function refresh() { shown = rows.filter(…) }, called by a `watchEffect`, at mount and by handlers.
// After: the `watchEffect` alone makes that assignment, and so will become an expression.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { arrow, bodyOf } from '../../syntax/code'
import { isCall, isCallback, mentions, type Call } from '../../syntax/nodes'
import { changedVariable } from '../../syntax/purity'
import { expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { variableOf } from '../../syntax/variable'

function inlineOne(watcher: Call, tree: Tree): boolean {
  const [given] = watcher.arguments
  const [step, other] = isCallback(given) ? bodyOf(given) : []
  const name = variableOf(isCall(expressionOf(step)) ? (expressionOf(step) as Call).callee : given)
  const helper = tree.functionOf(name)
  if (!helper || other || helper.async || helper.params.length > 0) return false

  const [only, second] = bodyOf(helper)
  const write = expressionOf(only)
  if (
    second ||
    !t.isAssignmentExpression(write, { operator: '=' }) ||
    variableOf(write.left)?.role !== 'state'
  )
    return false
  const isOwnExpression = (node: t.Node) => changedVariable(node)?.role === undefined
  const changesElsewhere = tree
    .uses(variableOf(write.left))
    .some((node) => node !== write.left && isChanged(node, tree))
  if (
    changesElsewhere ||
    mentions(write.right, variableOf(write.left)) ||
    !reach(write.right, tree, 'ever').every(isOwnExpression)
  )
    return false

  const calls = tree
    .uses(name)
    .filter((node) => !tree.isInside(node, watcher))
    .map((node) => tree.parent(node)!)
  const isRedundant = (call: Call) =>
    (variableOf(call.callee) === name || vueCall(call) === 'onMounted') &&
    t.isBlockStatement(tree.parent(tree.parent(call))) &&
    t.isExpressionStatement(tree.parent(call))
  if (!calls.every((call) => isCall(call) && isRedundant(call))) return false

  for (const call of calls) tree.replace(tree.parent(call)!, [])
  const holder = t.isFunctionDeclaration(helper) ? helper : tree.statementAround(helper)!
  tree.replace(holder, [])
  watcher.arguments[0] = arrow([], [only!])
  return true
}

export function inlineRecalculations(unit: Unit): void {
  const watchers = unit.body
    .map(expressionOf)
    .filter((call) => vueCall(call) === 'watchEffect') as Call[]
  if (watchers.length === 0) return
  for (const call of unit.body.map(expressionOf)) {
    const [callback] = vueCall(call) === 'onMounted' ? (call as Call).arguments : []
    if (isCallback(callback)) bodyOf(callback)
  }
  if (!watchers.map((watcher) => inlineOne(watcher, surveyOf(unit).tree)).includes(true)) return
  unit.body = unit.body.filter((node) => {
    const [callback] =
      vueCall(expressionOf(node)) === 'onMounted' ? (expressionOf(node) as Call).arguments : []
    return !isCallback(callback) || bodyOf(callback).length > 0
  })
}
