import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { surveyOf } from '../../2-analyse/survey'
import { expression, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isNullish } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { seems } from '../../syntax/type'
import { invent, mark, use, variableOf, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { declareBoxes, demoteUnshownState } from './boxes'
import { hoistUnwrittenState } from './constants'
import { refreshCalls } from './fresh-calls'
import { keepLatest } from './latest'
import { keepNextValue } from './next-values'
import { chooseUpdaters, gather } from './plan'
import { toUpdater } from './updaters'
import { declareState } from './use-state'

/** Gives state its React form, in the plainest way that lets each read see what it saw in Vue. */
export function lowerState(unit: Unit): void {
  demoteUnshownState(unit)
  const flow = refreshCalls(unit)
  const { tree } = flow
  const withRefs = new Set<Variable>()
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
      isSetter: true,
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
      if (latest.write) withRefs.add(variable)
      toStatements = latest.write ?? toStatements
      for (const { node, routine } of reads) {
        if (routine.isRendered && !variable.latest)
          source.manual(
            node,
            `This function is used both to render and later on, when \`${name}\` may be out of date: pass it the value.`,
            'snapshots-and-batching',
          )
        else tree.replace(node, latest.read(tree.lineage(node).find(({ loc }) => loc) ?? node))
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
      for (const { node, routine } of writes) {
        const holder = tree.parent(node)!
        const isOutsideEvent =
          routine.isLate || routine.isInEffect || routine.writes.get(node)!.isLate
        if (!toStatements || !set) {
          source.manual(
            node,
            `\`${name}\` belongs to another component or hook, and only its owner can change it: ask through a callback.`,
            variable.isProp ? 'lifting-state' : 'composables',
          )
        } else if (skipped.includes(node)) tree.replace(holder, [])
        else if (t.isExpressionStatement(holder))
          tree.replace(
            holder,
            toStatements(node.right).map((next) =>
              mark(at(next, holder), 'outsideEvent', isOutsideEvent),
            ),
          )
        else tree.replace(node, set(node.right))
      }
    })
  }
  for (const finish of pending) finish()

  hoistUnwrittenState(unit, setters, tree)
  declareState(unit, setters, withRefs)
  const { tree: final } = surveyOf(unit)
  declareBoxes(unit, final)
  simplifyHandlers(final)
}

/** `(value) => setCount(value)` is `setCount`. */
function simplifyHandlers(tree: Tree): void {
  for (const setter of tree
    .variables()
    .filter(
      ({ stability, role, isSetter, name }) =>
        !role && (stability === 'fixed' || isSetter || /^set[A-Z]/.test(name)),
    )) {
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
        call.arguments.length === 1 &&
        variableOf(wrapper.params[0]) === variableOf(call.arguments[0]) &&
        (setter.fallback || setter.stability)
      if (passesOn && block.body.length === 1 && call.callee === reference)
        tree.replace(wrapper, use(setter))
    }
  }
}
