import * as t from '@babel/types'
import { expression, substitute } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isCall, isMember, keyOf, mentions } from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { walk } from '../../syntax/walk'
import { hoistValue } from '../mutations/write-values'

/**
 * An updater runs later, and twice under StrictMode. These are the parts of a new value that must
 * be worked out before it, or nothing if one of them cannot be.
 */
export function eagerParts(
  value: t.Expression,
  variable: Variable,
  tree: Tree,
  isStale: (node: t.Node) => boolean,
): t.Node[] | undefined {
  const parts = new Set<t.Node>()
  let isPossible = true
  walk(value, (node) => {
    const role = variableOf(node)?.role
    const isRead =
      role === 'box' ||
      role === 'element' ||
      (variableOf(node) !== variable && isStale(node)) ||
      (isMember(node) && /^(target|currentTarget)$/.test(keyOf(node) ?? ''))
    const isStep =
      isCall(node) || t.isNewExpression(node) || t.isAwaitExpression(node) || mutationAt(node)
    const isOwnStep = (next: t.Node) =>
      next === node || tree.functionAround(next) !== tree.functionAround(node)
        ? variableOf(next)?.role === 'box'
          ? false
          : undefined
        : true
    if (!isRead && !(isStep && !isPure(node, tree, isOwnStep))) return true

    const lineage = tree.lineage(node)
    const path = lineage.slice(0, lineage.indexOf(value) + 1)
    const free = path.filter((next) => !mentions(next, variable))
    const isNested = path.some(
      (next) =>
        t.isFunction(next) ||
        ((t.isConditional(next) || t.isLogicalExpression(next)) && !free.includes(next)),
    )
    const whole = free.findLast((next) => t.isExpression(next))
    const chain = path.findLast((next, index) => path.slice(1, index + 1).every(isMember) && next)
    if (isNested && isRead)
      parts.add(
        role === 'state' || role === 'input'
          ? node
          : role === 'box' && !mutationAt(path[1]!)
            ? node
            : chain!,
      )
    else if (whole && !isNested) parts.add(whole)
    else isPossible = false
    return false
  })
  return isPossible ? [...parts] : undefined
}

/** `(previous) => ...`, for a write whose new value builds on the old. */
export function toUpdater(
  write: t.AssignmentExpression,
  variable: Variable,
  parts: t.Node[],
  tree: Tree,
): void {
  const before: t.Statement[] = []
  for (const part of parts) {
    const name = variableOf(part)?.name
    const placeholder = t.nullLiteral()
    const isItem = t.isArrayExpression(tree.parent(part))
    tree.replace(part, placeholder)
    tree.replace(
      placeholder,
      hoistValue(
        part as t.Expression,
        name ? prefixed('current', name) : isItem ? 'added' : 'value',
        before,
      ),
    )
  }
  if (before.length > 0) tree.insertBefore(tree.parent(write)!, ...before)
  const previous = invent('previous', { fallback: prefixed('previous', variable.name) })
  const { right } = write
  const placeholder = t.nullLiteral()
  tree.replace(right, placeholder)
  tree.replace(placeholder, expression`(${previous}) => ${substitute(right, variable, previous)}`)
}
