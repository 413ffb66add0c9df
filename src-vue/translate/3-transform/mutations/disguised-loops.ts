// Before: todos = todos.map((todo) => { todo.done = true; return todo }), or a `filter` whose result is not used.
// After: todos.forEach((todo) => { todo.done = true }), which is what it is.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { bodyOf, statement } from '../../syntax/code'
import { isCallback, isSame, methodCall, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { returnedBy } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { contains, rewrite } from '../../syntax/walk'
import { sourcesOf } from '../effects/previous'

function asLoop(node: t.ExpressionStatement): t.Statement | undefined {
  const whole = node.expression
  const isAssigned = t.isAssignmentExpression(whole, { operator: '=' })
  const { name = '', object, args = [] } = methodCall(isAssigned ? whole.right : whole) ?? {}
  const [callback] = args
  const item = isCallback(callback) && !callback.async ? variableOf(callback.params[0]) : undefined
  const changesItem = (next: t.Node) =>
    mutationAt(next) && variableOf(rootOf(mutationAt(next)!.target)) === item
  if (
    !item ||
    !isCallback(callback) ||
    !/^(map|filter)$/.test(name) ||
    !contains(callback, changesItem)
  )
    return undefined
  const results = t.isBlockStatement(callback.body) ? returnedBy(callback) : []
  const last = t.isBlockStatement(callback.body) ? callback.body.body.at(-1) : undefined
  const endsWithItem = t.isReturnStatement(last) && variableOf(last.argument) === item
  if (results.length > (endsWithItem ? 1 : 0)) return undefined
  if (isAssigned && (name !== 'map' || !endsWithItem || !isSame(whole.left, object!)))
    return undefined
  const body = bodyOf(callback)
  if (endsWithItem) body.pop()
  return statement`${object!}.forEach(${callback})`
}

export function unmaskLoops(unit: Unit): void {
  // A watcher of the list itself hears of its replacement, and not of a change inside it.
  const isWatched = (node: t.Node) =>
    t.isAssignmentExpression(node) &&
    unit.effects.some(
      (effect) => !effect.isDeep && sourcesOf(effect).some((source) => isSame(source, node.left)),
    )
  rewrite(unit.block, (node) =>
    t.isExpressionStatement(node) && !isWatched(node.expression) ? asLoop(node) : undefined,
  )
}
