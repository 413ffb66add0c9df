import * as t from '@babel/types'
import { bare, isMember, isSame, keyOf, methodCall, rootOf, type Call } from '../syntax/nodes'
import { mutationAt } from '../syntax/purity'
import type { Tree } from '../syntax/tree'
import { isMarked } from '../syntax/variable'
import { firstValue } from './first-value'

/** The assignment or call that changes a use of a variable, or something inside it. */
export function changeOf(node: t.Node, tree: Tree): t.Node | undefined {
  return tree.lineage(node).find((next) => {
    const target = mutationAt(next)?.target
    return target && (t.isPattern(target) ? tree.isInside(node, target) : rootOf(target) === node)
  })
}

export const isChanged = (node: t.Node, tree: Tree): boolean => changeOf(node, tree) !== undefined

/** A write that cannot leave the old value in place. */
export function surelyChanges(write: t.Node, tree: Tree): boolean {
  if (!t.isAssignmentExpression(write))
    return (
      /^(push|unshift)$/.test(methodCall(write)?.name ?? '') &&
      !(write as Call).arguments.some((arg) => t.isSpreadElement(arg))
    )
  const value = bare(write.right)
  if (t.isUnaryExpression(value, { operator: '!' })) return isSame(value.argument, write.left)
  if (t.isBinaryExpression(value))
    return (
      /^[+-]$/.test(value.operator) &&
      isSame(value.left, write.left) &&
      t.isLiteral(value.right) &&
      Boolean(firstValue(value.right, tree)?.value)
    )
  const attribute = tree.closest(write, (node) => t.isJSXAttribute(node))
  const isFieldValue =
    isMember(value) &&
    keyOf(value.object) === 'target' &&
    attribute?.name.name === 'onChange' &&
    !isMarked(attribute, 'onComponent')
  return (
    isFieldValue ||
    t.isObjectExpression(value) ||
    t.isArrayExpression(value) ||
    /^(filter|map|slice|concat)$/.test(methodCall(value)?.name ?? '')
  )
}
