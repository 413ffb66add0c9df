import * as t from '@babel/types'
import type { Flow, Freshness, Routine } from '../../2-analyse/flow/flow'
import { sightOf } from '../../2-analyse/flow/moment'
import { writtenBy } from '../../2-analyse/flow/trace'
import { mentions } from '../../syntax/nodes'
import { variableOf, type Variable } from '../../syntax/variable'
import { eagerParts } from './updaters'

interface Read {
  node: t.Node
  routine: Routine
  freshness: Freshness
}

interface Write {
  node: t.AssignmentExpression
  routine: Routine
}

interface Plan {
  variable: Variable
  /** The reads that would be out of date. */
  reads: Read[]
  writes: Write[]
  updaters: Map<t.AssignmentExpression, t.Node[]>
}

export function gather(flow: Flow): Map<Variable, Plan> {
  const plans = new Map<Variable, Plan>()
  const planOf = (variable: Variable) =>
    plans.get(variable) ??
    plans.set(variable, { variable, reads: [], writes: [], updaters: new Map() }).get(variable)!
  for (const routine of flow.routines.values()) {
    for (const [node, moment] of routine.writes) {
      planOf(writtenBy(node)!).writes.push({ node, routine })
      if (routine.isLate || moment.isLate) writtenBy(node)!.onLateWrite?.()
    }
    for (const [node, moment] of routine.reads) {
      const variable = variableOf(node)!
      const freshness = flow.freshness(variable, moment, routine)
      if (freshness === 'fresh') continue
      // An old callback is as good as a new one, once its parent knows.
      if (variable.onLateCall) variable.onLateCall()
      else planOf(variable).reads.push({ node, routine, freshness })
    }
    for (const [reference, moment] of routine.calls) {
      const { foreign } = variableOf(reference)!
      const changed = [...routine.changedBefore, ...moment.sights.keys()]
      // Each of several children may call it as they mount, with no render between.
      const isInCrowd = routine.isInEffect && foreign !== undefined && foreign.changesOwner
      foreign?.onCall?.(routine.isLate || moment.isLate || isInCrowd ? 'late' : changed)
    }
  }
  return plans
}

/** Lets an updater take each stale read that only feeds the variable's own next value. */
export function chooseUpdaters(plan: Plan, flow: Flow, stale: Set<t.Node>): void {
  const { variable, reads, writes, updaters } = plan
  const { tree } = flow
  if (variable.role !== 'state') return
  for (const { node, routine } of writes) {
    const isNeeded =
      reads.some((read) => tree.isInside(read.node, node.right)) ||
      (routine.prefersUpdater && mentions(node.right, variable))
    const parts =
      isNeeded && t.isExpressionStatement(tree.parent(node))
        ? eagerParts(node.right, variable, tree, (next) => stale.has(next))
        : undefined
    if (parts) updaters.set(node, parts)
  }
  const remaining = () =>
    reads.filter(
      (read) => ![...updaters.keys()].some((write) => tree.isInside(read.node, write.right)),
    )
  // An updater's result is out of reach of the reads that follow it.
  for (let size = -1; size !== updaters.size;) {
    size = updaters.size
    for (const { node, routine } of remaining())
      for (const write of sightOf(routine.reads.get(node)!, variable).writes)
        updaters.delete(write as t.AssignmentExpression)
  }
  if (remaining().some(({ freshness }) => freshness !== 'local')) updaters.clear()
  plan.reads = remaining()
}
