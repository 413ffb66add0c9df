import * as t from '@babel/types'
import { isEffectCall, type Unit } from '../../1-read/unit'
import { isHookCall, methodCall } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isMarked, variableOf } from '../../syntax/variable'
import { containsOwn } from '../../syntax/walk'
import { routineAround } from '../places/aliases'
import { reach, runsHere } from '../reach'

export type Timing =
  /** Where it stands. */
  | 'now'
  /** It is only being given a name. */
  | 'declared'
  /** From the latest render, so what it closes over is up to date. */
  | 'event'
  | 'effect'
  /** From another file, perhaps twice before a render. */
  | 'shared'
  /** At any time, from whichever render made it. */
  | 'later'

/** When a function, or a reference to one, is called. */
export function timingOf(node: t.Node, unit: Unit, tree: Tree, rendered: Set<t.Node>): Timing {
  if (t.isFunction(node) && tree.nameOf(node)) return 'declared'
  if (runsHere(node, tree)) return t.isFunction(node) && node.async ? 'later' : 'now'
  const parent = tree.parent(tree.outer(node))
  if (isEffectCall(parent)) return 'effect'
  if (t.isTSTypeQuery(parent)) return 'declared'
  if (isMarked(node, 'renewed')) return 'event'
  if (isMarked(tree.parent(parent), 'calledLate')) return 'later'
  const shared = unit.shared.get(node)
  if (shared) return shared
  if (isHookCall(parent)) return 'shared'
  if (!rendered.has(parent!)) return 'later'

  const top = tree.lineage(node).find((next) => tree.parent(next) === unit.block)
  const role = variableOf(declaratorOf(top)?.id)?.role
  const holder = tree.parent(parent)
  const isComponentProp =
    t.isJSXAttribute(holder) &&
    !isMarked(holder, 'onComponent') &&
    /^[A-Z]/.test(variableOf((tree.parent(holder) as t.JSXOpeningElement).name)?.name ?? '')
  // A function kept in data may be called by anything, and more than once.
  const isStored =
    t.isVariableDeclaration(top) &&
    t.isFunction(node) &&
    reach(node, tree, 'now').some(
      (next) => t.isAssignmentExpression(next) && variableOf(next.left)?.role,
    )
  return role === 'state' || role === 'box' || isStored
    ? 'later'
    : t.isObjectProperty(parent) || isComponentProp
      ? 'shared'
      : 'event'
}

/** Whether a node waits for a reply, inside the function that it is written in. */
export function isAfterReply(node: t.Node, tree: Tree): boolean {
  if (!tree.functionAround(node)) return false
  const routine = routineAround(node, tree)
  if (/^(then|catch|finally)$/.test(methodCall(tree.parent(routine))?.name ?? '')) return true
  return containsOwn(
    routine.body,
    (next) =>
      t.isAwaitExpression(next) && (tree.canFollow(next, node) || tree.isInside(next, node)),
  )
}
