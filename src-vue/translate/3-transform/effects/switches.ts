// Before: watch(isOpen, (open) => { if (open) add() else remove() }), and the same removal at unmount.
// After: an effect that adds while it is open, and whose cleanup removes.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { firstValue } from '../../2-analyse/first-value'
import { surveyOf } from '../../2-analyse/survey'
import { arrow, bodyOf, not, statement } from '../../syntax/code'
import {
  isAlike,
  isCall,
  isCallback,
  isSame,
  methodCall,
  nameOfCall,
  type Call,
} from '../../syntax/nodes'
import { expressionOf, stepsOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { at } from '../../syntax/walk'
import { statementsOf } from './callbacks'
import { nameOf, sourcesOf } from './previous'

const UNDOING: Record<string, string> = {
  removeEventListener: 'addEventListener',
  clearInterval: 'setInterval',
  clearTimeout: 'setTimeout',
  remove: 'add',
}

function undoes(stop: t.Statement, start: t.Statement): boolean {
  const [ending, begun] = [expressionOf(stop), expressionOf(start)]
  const call = t.isAssignmentExpression(begun) ? begun.right : begun
  if (!isCall(ending) || !isCall(call) || UNDOING[nameOfCall(ending)] !== nameOfCall(call))
    return false
  if (t.isAssignmentExpression(begun)) return isAlike(begun.left, ending.arguments[0])
  return (
    isAlike(methodCall(ending)?.object, methodCall(call)?.object) &&
    ending.arguments.slice(0, 2).every((arg, index) => isAlike(arg, call.arguments[index]))
  )
}

/** The cleanup now does this too. */
function dropFromUnmount(stops: t.Statement[], unit: Unit): void {
  unit.body = unit.body.filter((node) => {
    const call = expressionOf(node)
    const [callback] = /Unmount/.test(vueCall(call) ?? '') ? (call as Call).arguments : []
    if (!isCallback(callback)) return true
    const left = bodyOf(callback).filter((next) => !stops.some((stop) => isAlike(stop, next)))
    callback.body = t.blockStatement(left)
    return left.length > 0
  })
}

function turnIntoCleanup(effect: Effect, unit: Unit, tree: Tree): void {
  const { callback } = effect
  const [only, second] = statementsOf(callback)
  const [source, other] = sourcesOf(effect)
  if (
    second ||
    !source ||
    other ||
    effect.isList ||
    effect.isDeep ||
    callback.params.length > 1 ||
    !t.isIfStatement(only) ||
    !only.alternate
  )
    return
  const isSwitch =
    isSame(only.test, source) || (callback.params[0] && isSame(only.test, callback.params[0]))
  const [starts, stops] = [stepsOf(only.consequent), stepsOf(only.alternate)]
  if (
    !isSwitch ||
    starts.length !== stops.length ||
    !stops.every((stop) => starts.some((start) => undoes(stop, start)))
  )
    return
  const first = firstValue(source, tree)
  const startsOff = first !== undefined && !first.value
  const isListening = starts.every(
    (start) => nameOfCall(expressionOf(start)) === 'addEventListener',
  )
  if (!effect.isImmediate && !startsOff && !isListening) return
  if (!effect.isImmediate && !startsOff)
    unit.source.manual(
      effect.call,
      `If \`${nameOf(source)}\` starts out true, this effect listens at once, where Vue’s watcher waited for a change.`,
      'watchers',
      'watch',
    )
  effect.isImmediate = true
  callback.body = t.blockStatement([
    at(statement`if (${not(only.test)}) return`, only),
    ...starts,
    at(statement`return ${arrow([], stops)}`, only.alternate),
  ])
  dropFromUnmount(stops, unit)
  unit.source.explain(
    only.alternate,
    'What the watcher undid is the effect’s cleanup, which also runs at unmount.',
    'watch-patterns',
    'watch',
  )
}

export function turnSwitchesIntoCleanups(unit: Unit): void {
  const startsWithIf = ({ callback }: Effect) => t.isIfStatement(statementsOf(callback)[0])
  for (const effect of unit.effects.filter(startsWithIf))
    turnIntoCleanup(effect, unit, surveyOf(unit).tree)
}
