// Before: a timer or a listener, set up by an effect, that reads state.
// After: const onTick = useEffectEvent(…), which always has the latest render's values.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { isAfterReply } from '../../2-analyse/flow/timing'
import { rootsRead } from '../../2-analyse/footprint'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import {
  isCall,
  isCallback,
  isMember,
  methodCall,
  nameOfCall,
  rootOf,
  textOf,
  variablesIn,
  type Call,
} from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { invent, isReactive, use, variableOf, type Variable } from '../../syntax/variable'
import { at, contains, findAll, inherit, rewrite } from '../../syntax/walk'
import { cleanupOf } from './callbacks'

function nameFor(call: Call | t.NewExpression): string | undefined {
  const name = nameOfCall(call)
  if (/^(add(Event)?Listener|on)$/.test(name))
    return prefixed('on', textOf(call.arguments[0]) ?? 'event')
  if (/Observer$/.test(name)) return 'onObserved'
  return { setInterval: 'onTick', setTimeout: 'onTimeout', subscribe: 'onUpdate' }[name]
}

/** It reads a value that can change, other than to work out that value's own next one. */
function readsChanging(routine: t.Node, tree: Tree): boolean {
  const canChange = (variable: Variable) =>
    variable.role === 'input' ||
    (variable.role === 'state' &&
      tree.uses(variable).some((node) => isMember(tree.parent(node)) || isChanged(node, tree)))
  return reach(routine, tree, 'now').some((node) => {
    const variable = variableOf(node)
    if (!isReactive(variable) || isAfterReply(node, tree)) return false
    const write = tree.lineage(node).find(mutationAt)
    const isOwnUpdate =
      variable.role === 'state' &&
      write &&
      variableOf(rootOf(mutationAt(write)!.target)) === variable
    return !isOwnUpdate && [...rootsRead(node, tree), variable].some(canChange)
  })
}

export function makeEffectEvents(callback: t.ArrowFunctionExpression, unit: Unit): void {
  const calls = findAll(
    callback,
    (node) => (isCall(node) || t.isNewExpression(node)) && nameFor(node),
  ) as Call[]
  if (calls.length === 0) return
  const tree = surveyOf(unit).tree
  for (const call of calls) {
    const given = call.arguments.find((arg) => isCallback(arg) || tree.functionOf(variableOf(arg)))
    const name = variableOf(given)
    // One that listens to several events is an effect event already.
    if (name?.stability === 'fixed') continue
    const routine = tree.functionOf(name) ?? given
    if (!given || !routine || !tree.isInside(call, callback) || !readsChanging(routine, tree))
      continue
    const isOfEffect = (variable: Variable) => {
      const id = tree.declaration(variable)
      return variable !== name && id && tree.isInside(id, callback) && !tree.isInside(id, routine)
    }
    if (variablesIn(routine).some(isOfEffect)) continue
    // An effect event is a new function at each render, so only the same run of the effect can remove it.
    const cleanup = cleanupOf(callback)
    const isRemovedLater = (node: t.Node) =>
      /^(remove|off$)/.test(methodCall(tree.parent(node))?.name ?? '') &&
      !(cleanup && tree.isInside(node, cleanup))
    if (tree.uses(name).some(isRemovedLater)) continue

    const isOnlyHere =
      !name ||
      tree
        .uses(name)
        .every((node) => tree.isInside(node, callback) && !tree.isInside(node, routine))
    if (!isOnlyHere && tree.isInside(routine, callback)) continue
    const isWrittenByHandlers = (variable: Variable) =>
      !tree
        .uses(variable)
        .some((node) => isChanged(node, tree) && reach(callback, tree, 'ever').includes(node))
    for (const variable of [...rootsRead(routine, tree)].filter(isWrittenByHandlers))
      variable.isSubject = true
    const event =
      name && isOnlyHere
        ? Object.assign(name, { stability: 'fixed' })
        : invent(nameFor(call)!, { stability: 'fixed' })
    const { params, body, async } = routine as t.Function
    const work = isOnlyHere
      ? at(t.arrowFunctionExpression(params as t.Identifier[], body, async), routine)
      : use(name)
    const declaration = at(
      statement`const ${event} = ${unit.source.react('useEffectEvent')}(${work})`,
      routine,
    )
    if (name && isOnlyHere) {
      const holder = t.isFunctionDeclaration(routine) ? routine : tree.statementAround(routine)!
      inherit(declaration, holder)
      tree.replace(holder, [])
    } else if (!name) tree.replace(given, use(event))
    else
      rewrite(callback, (node, parent) =>
        variableOf(node) === name && !(isCall(parent) && parent.callee === node)
          ? use(event)
          : undefined,
      )
    unit.body.splice(
      Math.max(
        unit.body.findIndex((node) => contains(node, (next) => next === callback)),
        0,
      ),
      0,
      declaration,
    )
    unit.source.explain(
      call,
      '`useEffectEvent` gives this the latest values, without making the effect start again for them.',
      'watchers',
    )
  }
}
