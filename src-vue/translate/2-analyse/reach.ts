import * as t from '@babel/types'
import { isCall, isEffectEvent, methodCall, type Call } from '../syntax/nodes'
import { callsAtOnce } from '../syntax/purity'
import type { Tree } from '../syntax/tree'
import { isMarked, variableOf } from '../syntax/variable'
import { contains, isFunction, walk } from '../syntax/walk'

/** Whether a function, or a reference to one, runs at the place where it stands. */
export function runsHere(node: t.Node, tree: Tree): boolean {
  if (isMarked(node, 'scopedSlot')) return true
  const outer = tree.outer(node)
  const parent = tree.parent(outer)
  return (isCall(parent) && parent.callee === outer) || callsAtOnce(parent)
}

/** The nodes that `root` leads to through local functions: those that run at once, or all of them. */
export function reach(root: t.Node, tree: Tree, when: 'now' | 'ever'): t.Node[] {
  const nodes: t.Node[] = []
  const entered = new Set<t.Node>([root])
  const follows = (node: t.Node) => when === 'ever' || runsHere(node, tree)
  function enter(start: t.Node): void {
    walk(start, (node) => {
      if (node !== start && isFunction(node) && !follows(node)) return false
      nodes.push(node)
      const variable = variableOf(node)
      const init = variable?.stability === 'fixed' ? tree.declarator(variable)?.init : undefined
      const target = isEffectEvent(init ?? undefined)
        ? (init as Call).arguments[0]
        : variable && tree.functionOf(variable)
      if (target && !entered.has(target) && follows(node)) {
        entered.add(target)
        enter(target)
      }
    })
  }
  enter(root)
  return nodes
}

/** The call whose function a node names. */
export function callOf(node: t.Node, tree: Tree): Call | undefined {
  const parent = tree.parent(node)
  return isCall(parent) && parent.callee === node ? parent : undefined
}

/** It is in a loop, or in a callback of `forEach` and its kin. */
export const isRepeated = (node: t.Node, tree: Tree): boolean =>
  tree
    .lineage(node)
    .some(
      (next) =>
        t.isLoop(next) ||
        (t.isFunction(next) &&
          methodCall(tree.parent(next)) &&
          callsAtOnce(tree.parent(next)) &&
          !contains(next, t.isJSX)),
    )
