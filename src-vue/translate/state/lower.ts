import * as t from '@babel/types'
import type { Unit } from '../script/unit'
import { expression, statement } from '../syntax/code'
import { prefixed } from '../syntax/names'
import { isNullish, mentions } from '../syntax/nodes'
import type { Tree } from '../syntax/tree'
import { invent, use, variableOf, type Variable } from '../syntax/variable'
import { at } from '../syntax/walk'
import { seems } from '../types/type'
import { declareBoxes, demoteUnshownState } from './boxes'
import type { Flow, Freshness, Routine } from './flow'
import { refreshCalls } from './fresh-calls'
import { keepLatest } from './latest'
import { sightOf } from './moment'
import { keepNextValue } from './next-values'
import { writtenBy } from './trace'
import { eagerParts, toUpdater } from './updaters'
import { declareState } from './use-state'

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

function gather(flow: Flow): Map<Variable, Plan> {
  const plans = new Map<Variable, Plan>()
  const planOf = (variable: Variable) =>
    plans.get(variable) ??
    plans.set(variable, { variable, reads: [], writes: [], updaters: new Map() }).get(variable)!
  for (const routine of flow.routines.values()) {
    for (const node of routine.writes.keys())
      planOf(writtenBy(node)!).writes.push({ node, routine })
    for (const [node, moment] of routine.reads) {
      const freshness = flow.freshness(variableOf(node)!, moment, routine)
      if (freshness !== 'fresh') planOf(variableOf(node)!).reads.push({ node, routine, freshness })
    }
    for (const [reference, moment] of routine.calls) {
      const { foreign } = variableOf(reference)!
      const changed = [...routine.changedBefore, ...moment.sights.keys()]
      foreign?.onCall?.(routine.isLate || moment.isLate ? 'late' : changed)
    }
  }
  return plans
}

/** Lets an updater take each stale read that only feeds the variable's own next value. */
function chooseUpdaters(plan: Plan, flow: Flow, stale: Set<t.Node>): void {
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

/** Gives state its React form, in the plainest way that lets each read see what it saw in Vue. */
export function lowerState(unit: Unit): void {
  demoteUnshownState(unit)
  const flow = refreshCalls(unit)
  const { tree } = flow
  const { source } = unit
  const plans = gather(flow)
  const stale = new Set([...plans.values()].flatMap(({ reads }) => reads.map(({ node }) => node)))
  for (const plan of plans.values()) chooseUpdaters(plan, flow, stale)
  for (const { variable, updaters } of plans.values()) {
    for (const [write, parts] of updaters) {
      toUpdater(write, variable, parts, tree)
      source.explain(
        write,
        `An updater builds on the latest \`${variable.name}\`, which may be newer than this render's.`,
        'snapshots-and-batching',
      )
    }
  }

  const setters = new Map<Variable, Variable>()
  const pending: (() => void)[] = []
  for (const { variable, reads, writes, updaters } of plans.values()) {
    const { name } = variable
    const setter = invent(prefixed('set', name), {
      fallback: `${prefixed('set', name)}State`,
      stability: 'fixed',
    })
    if (variable.role === 'state' && writes.length > 0) setters.set(variable, setter)
    const set =
      writes.length === 0
        ? undefined
        : variable.role === 'state'
          ? (value: t.Expression) =>
              expression`${setter}(${seems(variable.type!, 'function') && !isNullish(value) && !updaters.has(tree.parent(value) as t.AssignmentExpression) ? expression`() => ${value}` : value})`
          : variable.writer?.(writes[0]!.node)
    let toStatements = set && ((value: t.Expression) => [statement`${set(value)}`])
    let skipped: t.Node[] = []

    if (reads.some(({ freshness }) => freshness !== 'local')) {
      const latest = keepLatest(
        unit,
        variable,
        set,
        writes.map(({ node }) => node),
      )
      toStatements = latest.write ?? toStatements
      for (const { node, routine } of reads) {
        if (routine.isRendered && !variable.latest)
          source.manual(
            node,
            `This function is used both to render and later on, when \`${name}\` may be out of date: pass it the value.`,
            'snapshots-and-batching',
          )
        else tree.replace(node, latest.read(node))
      }
    } else {
      for (const routine of new Set(reads.map((read) => read.routine))) {
        const own = reads.filter((read) => read.routine === routine).map(({ node }) => node)
        source.explain(
          own[0]!,
          `Setting \`${name}\` does not change this render's variable, so the new value has a name of its own.`,
          'snapshots-and-batching',
        )
        skipped = [...skipped, ...keepNextValue(variable, routine, own, source.isTyped, tree)]
      }
    }

    pending.push(() => {
      for (const { node } of writes) {
        const holder = tree.parent(node)!
        if (!toStatements || !set)
          source.manual(
            node,
            `\`${name}\` belongs to another component or hook, and only its owner can change it: ask through a callback.`,
            variable.isProp ? 'lifting-state' : 'composables',
          )
        else if (skipped.includes(node)) tree.replace(holder, [])
        else if (t.isExpressionStatement(holder))
          tree.replace(
            holder,
            toStatements(node.right).map((next) => at(next, holder)),
          )
        else tree.replace(node, set(node.right))
      }
    })
  }
  for (const finish of pending) finish()

  declareState(unit, setters)
  const { tree: final } = unit.survey()
  declareBoxes(unit, final)
  simplifyHandlers(final)
}

/** `(value) => setCount(value)` is `setCount`. */
function simplifyHandlers(tree: Tree): void {
  for (const setter of tree
    .variables()
    .filter(({ stability, role }) => stability === 'fixed' && !role)) {
    for (const reference of tree.uses(setter)) {
      const [, call, holder, block, wrapper] = tree.lineage(reference)
      if (
        !t.isCallExpression(call) ||
        !t.isExpressionStatement(holder) ||
        !t.isBlockStatement(block) ||
        !t.isArrowFunctionExpression(wrapper)
      )
        continue
      const passesOn =
        wrapper.params.length === 1 &&
        variableOf(wrapper.params[0])?.fallback &&
        variableOf(wrapper.params[0]) === variableOf(call.arguments[0])
      if (passesOn && block.body.length === 1 && call.callee === reference)
        tree.replace(wrapper, use(setter))
    }
  }
}
