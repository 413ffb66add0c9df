// A computed or a helper that is used after a write must work from the new value.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { Flow, type Routine } from '../../2-analyse/flow/flow'
import { surveyOf } from '../../2-analyse/survey'
import { arrow, expression, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isCall } from '../../syntax/nodes'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, findAll } from '../../syntax/walk'
import { getterOf } from '../setup/computed'

const MAX_INLINED_NODES = 12
const MAX_ROUNDS = 24

function recompute(unit: Unit, flow: Flow): boolean {
  const { tree } = flow
  let isChanged = false
  for (const routine of flow.routines.values()) {
    for (const [node, moment] of routine.reads) {
      const variable = variableOf(node)!
      const init = tree.declarator(variable)?.init
      if (
        variable.role !== 'derived' ||
        !init ||
        flow.freshness(variable, moment, routine) === 'fresh'
      )
        continue
      const isShort = findAll(init, () => true).length <= MAX_INLINED_NODES
      const fresh = isShort ? clone(init) : expression`${getterOf(unit, variable, tree)}()`
      for (const part of findAll(fresh, () => true)) part.loc = node.loc
      tree.replace(node, fresh)
      unit.source.explain(
        node,
        `\`${variable.name}\` still has this render's value here, so it is worked out again.`,
        'snapshots-and-batching',
        'computed',
      )
      isChanged = true
    }
  }
  return isChanged
}

function wrapReference(reference: t.Node, arity: number, flow: Flow): void {
  const parameters = Array.from({ length: arity }, (_, index) =>
    invent(index === 0 ? 'value' : 'other'),
  )
  const placeholder = t.nullLiteral()
  flow.tree.replace(reference, placeholder)
  flow.tree.replace(placeholder, arrow(parameters, [statement`return ${reference}(${parameters})`]))
}

/** Gives functions a parameter for each value that their callers know better. */
function passFreshValues(
  unit: Unit,
  flow: Flow,
  added: Map<t.Function, Map<Variable, Variable>>,
): boolean {
  const { tree } = flow
  let isChanged = false

  function addParameter(routine: Routine, variable: Variable): Variable {
    const known = added.get(routine.node) ?? added.set(routine.node, new Map()).get(routine.node)!
    if (!known.has(variable)) {
      const arity = routine.node.params.length - known.size
      for (const { node } of routine.entries) {
        const parent = tree.parent(node)
        if (!isCall(parent) || parent.callee !== node) wrapReference(node, arity, flow)
      }
      const parameter = invent(prefixed('current', variable.name))
      known.set(variable, parameter)
      ;(routine.node.params as t.Node[]).push(t.assignmentPattern(use(parameter), use(variable)))
    }
    return known.get(variable)!
  }

  for (const routine of flow.routines.values()) {
    const { node, entries, isRendered, isLate, changes } = routine
    if (!tree.nameOf(node) || node.params.some((parameter) => t.isRestElement(parameter))) continue
    const stale = [...routine.reads].filter(
      ([read, moment]) => flow.freshness(variableOf(read)!, moment, routine) === 'entry',
    )
    const variables = new Set(stale.map(([read]) => variableOf(read)!))
    const isOnlyCalled = entries.every(({ timing }) => timing === 'now' || timing === 'event')
    const isWorthIt =
      isOnlyCalled &&
      !isLate &&
      variables.size <= 2 &&
      entries.some(({ timing }) => timing === 'now')
    if (!isRendered && !isWorthIt) continue
    for (const [read] of stale) {
      const variable = variableOf(read)!
      if (changes.has(variable) || variable.latest) continue
      tree.replace(read, use(addParameter(routine, variable)))
      unit.source.explain(
        node,
        `A caller that has just changed \`${variable.name}\` passes the new value, since this render's is out of date.`,
        'snapshots-and-batching',
      )
      isChanged = true
    }
  }
  if (isChanged) return true

  for (const caller of flow.routines.values()) {
    for (const [reference, moment] of caller.calls) {
      const callee = tree.functionOf(variableOf(reference))
      const call = tree.parent(reference)
      if (!callee || !isCall(call)) continue
      for (const [variable, parameter] of added.get(callee) ?? []) {
        const position = callee.params.findIndex(
          (next) => t.isAssignmentPattern(next) && variableOf(next.left) === parameter,
        )
        const isGiven =
          call.arguments[position] &&
          !t.isIdentifier(call.arguments[position], { name: 'undefined' })
        if (isGiven || flow.freshness(variable, moment, caller) === 'fresh') continue
        while (call.arguments.length < position) call.arguments.push(expression`undefined`)
        call.arguments[position] = at(use(variable), call)
        isChanged = true
      }
    }
  }
  return isChanged
}

/** Leaves only reads of state and inputs out of date, and gives the flow that results. */
export function refreshCalls(unit: Unit): Flow {
  const added = new Map<t.Function, Map<Variable, Variable>>()
  let flow = new Flow(unit, surveyOf(unit))
  for (
    let round = 0;
    round < MAX_ROUNDS && (recompute(unit, flow) || passFreshValues(unit, flow, added));
    round++
  ) {
    flow = new Flow(unit, surveyOf(unit))
  }
  return flow
}
