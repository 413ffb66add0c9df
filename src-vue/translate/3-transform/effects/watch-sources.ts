import * as t from '@babel/types'
import { reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { isCall, isMember, isSame, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { may } from '../../syntax/type'
import { isReactive, variableOf } from '../../syntax/variable'
import { clone, contains } from '../../syntax/walk'

export const isPath = (node: t.Node): boolean =>
  isMember(node) ? !node.computed && isPath(node.object) : variableOf(node) !== undefined

/** What a `watchEffect` reads before it first waits. What it also changes goes to `untracked`, as React would loop on it. */
export function trackedBy(
  callback: t.Function,
  { tree, types }: Survey,
  untracked: t.Expression[],
): t.Expression[] {
  const nodes = reach(callback, tree, 'now')
  const pause = nodes.find((node) => t.isAwaitExpression(node))
  const tracked = pause
    ? nodes.slice(0, nodes.indexOf(pause) + reach(pause, tree, 'now').length)
    : nodes
  const writes = tracked.filter(mutationAt)
  const targets = writes.map((write) => mutationAt(write)!.target)
  // Vue does not run an effect again for its own writes. One that settles can run again unseen.
  const isOwnWrite = (path: t.Node) =>
    writes.some(
      (write, index) =>
        isSame(targets[index]!, path) &&
        !(t.isAssignmentExpression(write, { operator: '=' }) && t.isLiteral(write.right)),
    )
  const paths: t.Expression[] = []
  for (const node of tracked.filter(
    (next) => isReactive(variableOf(next)) && !targets.some((target) => rootOf(target) === next),
  )) {
    const parent = tree.parent(node)
    const isCallee = (next?: t.Node) =>
      isCall(tree.parent(next)) && (tree.parent(next) as t.CallExpression).callee === next
    if (isCallee(node)) continue
    const isField =
      t.isMemberExpression(parent) &&
      !parent.computed &&
      !isCallee(parent) &&
      !may(types.of(node), 'null', 'unknown', 'array', 'string')
    const path = (isField ? parent : node) as t.Expression
    const isWrittenInside = targets.some(
      (target) => !isSame(target, path) && contains(target, (part) => isSame(part, path)),
    )
    if (isOwnWrite(path) || isWrittenInside) untracked.push(path)
    else if (!paths.some((known) => isSame(known, path))) paths.push(clone(path))
  }
  return paths.filter(
    (path) => !isMember(path) || !paths.some((other) => isSame(other, path.object)),
  )
}
