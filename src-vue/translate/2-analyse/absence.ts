// Vue evaluates a computed or a slot only when it is needed, so either may read what is not there yet.
import * as t from '@babel/types'
import {
  bare,
  globalName,
  isCall,
  isMember,
  isNullish,
  isSame,
  keyOf,
  methodCall,
  rootOf,
  variablesIn,
} from '../syntax/nodes'
import type { Tree } from '../syntax/tree'
import { may, seems } from '../syntax/type'
import { isMarked, isReactive, variableOf } from '../syntax/variable'
import { initialOf } from './first-value'
import { reach, runsHere } from './reach'
import type { Survey } from './survey'

const FINDS = /^(find|findLast|at|get|match|exec)$/

function mayBeAbsent(given: t.Node, survey: Survey): boolean {
  const { tree, types } = survey
  const node = bare(given)
  if (isCall(node)) return FINDS.test(methodCall(node)?.name ?? '') || may(types.of(node), 'null')
  const root = variableOf(rootOf(node))
  // A position that is state can run past the end of any list.
  if (
    t.isMemberExpression(node) &&
    node.computed &&
    variablesIn(node.property).some(isReactive) &&
    !seems(types.of(node.property), 'string')
  )
    return true
  if (!root || root.imported || root.role === 'element' || t.isOptionalMemberExpression(node))
    return false
  if (may(types.of(node), 'null')) return true
  if (isMember(node) && node.computed)
    return root.role !== undefined && !variableOf(node.property)?.isIndex
  const initial = initialOf(node, tree)
  if (!initial) return false
  if (root.role === 'state') return isNullish(initial)
  return t.isIdentifier(node) && !t.isIdentifier(initial) && mayBeAbsent(initial, survey)
}

function isTested(node: t.Node, tree: Tree): boolean {
  const outer = tree.outer(node)
  const parent = tree.parent(outer)
  if (t.isConditional(parent)) return parent.test === outer
  if (t.isLogicalExpression(parent)) return parent.left === outer || isTested(parent, tree)
  if (t.isBinaryExpression(parent)) return isNullish(parent.right)
  return t.isUnaryExpression(parent) || t.isOptionalMemberExpression(parent)
}

/** Among nodes that run together: each read of a member of something that may be missing, and is never checked. */
export function uncheckedReads(nodes: t.Node[], survey: Survey): t.MemberExpression[] {
  const reads = nodes.filter(
    (node) => t.isMemberExpression(node) && mayBeAbsent(node.object, survey),
  ) as t.MemberExpression[]
  if (reads.length === 0) return []
  const tested = nodes.filter(
    (node) => (variableOf(node) || isMember(node)) && isTested(node, survey.tree),
  )
  const isChecked = (object: t.Node) =>
    tested.some(
      (test) =>
        isSame(test, object) || (isMember(object) && object.computed && keyOf(test) === 'length'),
    )
  return reads.filter(({ object }) => !isChecked(bare(object)))
}

/** It can throw for some state that the app may be in. */
export function mayThrow(root: t.Node, survey: Survey): boolean {
  const nodes = reach(root, survey.tree, 'now')
  const isFussy = (node: t.Node) => {
    if (!isCall(node) && !t.isNewExpression(node)) return t.isThrowStatement(node)
    if (/^(JSON\.parse|URL|RegExp|BigInt)$/.test(globalName(node.callee) ?? '')) return true
    if (methodCall(node)?.name === 'reduce') return node.arguments.length === 1
    const isForeign =
      variableOf(rootOf(node.callee))?.imported || /^Object\./.test(globalName(node.callee) ?? '')
    const isUnchecked = (arg: t.Node) =>
      !nodes.some((next) => isSame(next, arg) && isTested(next, survey.tree))
    return isForeign && node.arguments.some((arg) => mayBeAbsent(arg, survey) && isUnchecked(arg))
  }
  return nodes.some(isFussy) || uncheckedReads(nodes, survey).length > 0
}

/** Whether something between `node` and `top` decides if it runs. */
export function isConditionalIn(node: t.Node, top: t.Node, tree: Tree): boolean {
  const lineage = tree.lineage(node)
  return lineage.slice(0, lineage.indexOf(top)).some((next) => {
    const parent = tree.parent(next)
    if (t.isLogicalExpression(parent)) return parent.right === next
    return t.isConditional(parent)
      ? parent.test !== next
      : t.isFunction(next) && (isMarked(next, 'scopedSlot') || !runsHere(next, tree))
  })
}
