import * as t from '@babel/types'
import type { Unit } from '../1-read/unit'
import { isCall, rootOf } from '../syntax/nodes'
import { mutationAt } from '../syntax/purity'
import type { Tree } from '../syntax/tree'
import { isReactive, variableOf, type Variable } from '../syntax/variable'
import { PlaceFinder } from './places/place-finder'
import { reach } from './reach'
import type { Survey } from './survey'

/** The state and inputs that some code reads, through helpers and computeds. */
export function rootsRead(root: t.Node, tree: Tree, found = new Set<Variable>()): Set<Variable> {
  for (const node of reach(root, tree, 'now')) {
    const variable = variableOf(node)
    if (!variable?.role || found.has(variable)) continue
    const parent = tree.parent(node)
    if (t.isAssignmentExpression(parent, { operator: '=' }) && parent.left === node) continue
    found.add(variable)
    const init = variable.role === 'derived' && tree.declarator(variable)?.init
    if (init) rootsRead(init, tree, found)
  }
  return found
}

/** The variable of each change that some code makes at once, in the order it does. */
export function writesInOrder(root: t.Node, tree: Tree, places: PlaceFinder): Variable[] {
  return reach(root, tree, 'now').flatMap((node): Variable[] => {
    const callee = isCall(node) ? variableOf(node.callee) : undefined
    if (callee?.foreign) return callee.foreign.changes()
    const target = mutationAt(node)?.target
    const own = target && variableOf(rootOf(target))
    return !target
      ? []
      : [...(own?.role ? [own] : []), ...places.changedBy(node).map((place) => place.root)]
  })
}

export const rootsWritten = (root: t.Node, tree: Tree, places: PlaceFinder): Set<Variable> =>
  new Set(writesInOrder(root, tree, places))

export interface Footprint {
  reads: Set<Variable>
  writes: Set<Variable>
}

export const footprintOf = (root: t.Node, tree: Tree, places: PlaceFinder): Footprint => ({
  reads: rootsRead(root, tree),
  writes: rootsWritten(root, tree, places),
})

export const overlap = <T>(a: Iterable<T>, b: Set<T>): boolean => [...a].some((item) => b.has(item))

/** It matters which of the two runs first. */
export const conflict = (a: Footprint, b: Footprint): boolean =>
  overlap(a.writes, b.reads) || overlap(a.writes, b.writes) || overlap(b.writes, a.reads)

/** Whether some code changes anything reactive, here or in another file. */
export function changesState(
  root: t.Node,
  unit: Unit,
  survey: Survey,
  when: 'now' | 'ever',
): boolean {
  const places = new PlaceFinder(unit, survey)
  return reach(root, survey.tree, when).some((node) => {
    const target = mutationAt(node)?.target
    return target
      ? isReactive(variableOf(rootOf(target))) || places.changedBy(node).length > 0
      : isCall(node) && variableOf(node.callee)?.foreign
  })
}
