import type * as t from '@babel/types'
import { isCall } from '../syntax/nodes'
import { callsAtOnce } from '../syntax/purity'
import type { Tree } from '../syntax/tree'
import { variableOf } from '../syntax/variable'
import { isFunction, walk } from '../syntax/walk'

/** Whether a function, or a reference to one, runs at the place where it stands. */
export function runsHere(node: t.Node, tree: Tree): boolean {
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
      const target = variableOf(node) && tree.functionOf(variableOf(node))
      if (target && !entered.has(target) && follows(node)) {
        entered.add(target)
        enter(target)
      }
    })
  }
  enter(root)
  return nodes
}
