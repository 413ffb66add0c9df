// Before: an effect that StrictMode will run twice in development.
// After: the same, unless the second run would show. Then a ref keeps that part to once.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { isAfterReply } from '../../2-analyse/flow/timing'
import { overlap, rootsWritten } from '../../2-analyse/footprint'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { isRepeated, reach } from '../../2-analyse/reach'
import { showsTwice } from '../../2-analyse/repeats'
import { surveyOf } from '../../2-analyse/survey'
import { Types } from '../../2-analyse/types/infer'
import { expression, statement, statements } from '../../syntax/code'
import { isCall, methodCall, nameOfCall, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { declaratorOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, mark, variableOf } from '../../syntax/variable'
import { at, findAll } from '../../syntax/walk'
import { cleanupOf, statementsOf } from './callbacks'
import { sourcesOf } from './previous'

const SUBSCRIBES =
  /^(set(Timeout|Interval)|requestAnimationFrame|add(Event)?Listener|observe|subscribe|on)$/

const subscribes = (node: t.Node): boolean => isCall(node) && SUBSCRIBES.test(nameOfCall(node))

function guardMount(effect: Effect, unit: Unit, tree: Tree): void {
  const { source } = unit
  const { callback } = effect
  const body = statementsOf(callback)
  const cleanup = cleanupOf(callback)
  const running = body.filter(
    (node) =>
      !t.isFunctionDeclaration(node) &&
      !t.isFunction(declaratorOf(node)?.init) &&
      !t.isReturnStatement(node),
  )
  const starts = (node: t.Node) =>
    reach(node, tree, 'now').some((next) => subscribes(next) || t.isNewExpression(next))
  // The first run's reply is ignored, so what it would have set is set once.
  const isIgnored = (node: t.Node) =>
    variableOf(rootOf(mutationAt(node)?.target ?? node))?.role === 'state' &&
    tree.isInside(node, callback) &&
    isAfterReply(node, tree)
  const isUndone = (node: t.Node) =>
    cleanup !== undefined && (t.isNewExpression(node) || isPairedWith(node, cleanup, tree))
  const once = running.filter((node) => {
    const steps = showsTwice(node, unit, tree, cleanup && starts(node) ? 'now' : 'ever')
    return (
      effect.isKept ||
      steps.some((step) => !isIgnored(step) && !isUndone(step)) ||
      (!cleanup && reach(node, tree, 'now').some(subscribes) && steps.length > 0)
    )
  })

  const spoils =
    cleanup &&
    showsTwice(cleanup, unit, tree, 'now').some(
      (node) => !mutationAt(node)?.isMethod && !isPairedWith(node, t.blockStatement(running), tree),
    )
  if (spoils)
    source.manual(
      cleanup,
      'In development StrictMode also runs this cleanup once just after mounting, and that would show.',
      'lifecycle',
      'onUnmounted',
    )
  if (once.length === 0) return

  effect.needsGuard = true
  const flag = invent('hasMounted', { role: 'box' })
  const block = body.slice(body.indexOf(once[0]!), body.indexOf(once.at(-1)!) + 1)
  const isTied = (node: t.Node) => starts(node) || t.isVariableDeclaration(node)
  if (!cleanup)
    body.unshift(
      ...statements`if (${flag}) return; ${flag} = true`.map((node) => mark(node, 'guard')),
    )
  else if (once.some(isTied))
    return source.manual(
      once.find(isTied)!,
      'In development StrictMode runs this twice, and the second run would show.',
      'lifecycle',
      'onMounted',
    )
  else if (block.some(isTied)) {
    for (const node of once)
      body[body.indexOf(node)] = at(statement`if (${expression`!${flag}`}) ${node}`, node)
    body.splice(-1, 0, statement`${flag} = true`)
  } else
    body.splice(
      body.indexOf(once[0]!),
      block.length,
      at(statement`if (!${flag}) { ${flag} = true; ${block} }`, once[0]!),
    )

  unit.body.splice(
    unit.body.findIndex((node) => tree.isInside(callback, node)),
    0,
    at(statement`let ${flag} = false`, callback),
  )
  source.explain(
    once[0]!,
    effect.isKept
      ? 'An `Activity` runs its effects each time it is shown, so a ref keeps this to once.'
      : 'StrictMode runs effects twice in development, and here that would show, so a ref keeps this to once. Better, give it a cleanup that undoes it, or move it to the handler that causes it.',
    'lifecycle',
  )
}

/** Both tell the same owner, as `register` and `unregister` do, or both change the page. */
function isPairedWith(step: t.Node, other: t.Node, tree: Tree): boolean {
  const ownerOf = (node: t.Node) => {
    const callee = isCall(node) ? variableOf(node.callee) : undefined
    if (callee?.foreign?.changesOwner) return 'context'
    return /^(append|prepend|insert|remove)(Child|Before)?$/.test(methodCall(node)?.name ?? '')
      ? 'page'
      : undefined
  }
  return (
    ownerOf(step) !== undefined &&
    reach(other, tree, 'now').some((node) => ownerOf(node) === ownerOf(step))
  )
}

/** Two writes in one tick may leave it as it was. Another file's writes are out of sight. */
function mayBeUndone(path: t.Expression, unit: Unit, tree: Tree): boolean {
  const root = variableOf(rootOf(path))
  if (root?.role !== 'state') return root?.role === 'input' && !root.isProp
  const isWrite = (node: t.Node) =>
    variableOf(rootOf(mutationAt(node)?.target ?? unit.node)) === root
  return findAll(unit.block, t.isFunction).some((routine) => {
    const writes = reach(routine, tree, 'now').filter(isWrite)
    return writes.length > 1 || writes.some((write) => isRepeated(write, tree))
  })
}

function guardWatcher(effect: Effect, unit: Unit, tree: Tree): void {
  const hasCleanup = cleanupOf(effect.callback) !== undefined
  const [repeated] = showsTwice(effect.callback, unit, tree, hasCleanup ? 'now' : 'ever')
  const setsState = reach(effect.callback, tree, 'now').some(
    (node) => mutationAt(node) && variableOf(rootOf(mutationAt(node)!.target))?.role === 'state',
  )
  if ((repeated || setsState) && effect.isOverTracked)
    unit.source.manual(
      effect.call,
      'Vue tracks only what the last run read, but this effect runs for every value in its list, and that would show.',
      'watchers',
      'watchEffect',
    )
  if (
    repeated &&
    effect.isTracking &&
    sourcesOf(effect).some((path) => mayBeUndone(path, unit, tree))
  )
    unit.source.manual(
      effect.call,
      'Vue runs this again after two changes that cancel out, and React does not: do this work where the changes are made.',
      'watchers',
      'watchEffect',
    )
  // StrictMode runs it again after a mount hook that must not run again, and so undoes that.
  const places = new PlaceFinder(unit, { tree, types: new Types(tree, unit.source) })
  const undoes = (other: Effect) =>
    other.kind === 'mount' &&
    other.needsGuard &&
    overlap(rootsWritten(effect.callback, tree, places), rootsWritten(other.callback, tree, places))
  const isRepeatSeen = repeated !== undefined || unit.effects.some(undoes)
  if (hasCleanup && repeated)
    unit.source.manual(
      repeated,
      'In development StrictMode runs this twice at first, and the second run would show.',
      'lifecycle',
      'watch',
    )
  effect.needsGuard = !hasCleanup && isRepeatSeen
}

export function guardEffects(unit: Unit): void {
  if (!unit.effects.some(({ kind, isImmediate }) => kind === 'mount' || isImmediate)) return
  const { tree } = surveyOf(unit)
  for (const effect of unit.effects) if (effect.kind === 'mount') guardMount(effect, unit, tree)
  for (const effect of unit.effects)
    if (effect.kind !== 'mount' && effect.isImmediate) guardWatcher(effect, unit, tree)
}
