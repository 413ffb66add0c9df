import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueName } from '../../1-read/vue-names'
import { annotate, arrow, statement, tsType } from '../../syntax/code'
import { isCall } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, containsOwn, findAll, rewrite } from '../../syntax/walk'
import { inline, returns, statementsOf } from './callbacks'

/** `onCleanup(stop)` becomes `return stop`. An effect cannot be async, so what awaits goes in a function. */
export function returnCleanup(callback: t.ArrowFunctionExpression, unit: Unit): void {
  const register = variableOf(callback.params[2])
  const isRegistration = (node: t.Node | undefined): node is t.CallExpression =>
    isCall(node) &&
    ((register && variableOf(node.callee) === register) ||
      vueName(node.callee) === 'onWatcherCleanup')
  const calls = findAll(callback.body, isRegistration)
  callback.params = callback.params.slice(0, 2)
  const body = statementsOf(callback)
  const setBody = (statements: t.Statement[]) =>
    Object.assign(callback, { async: false, body: t.blockStatement(statements) })
  const part = (statements: t.Statement[]) =>
    Object.assign(arrow([], statements), { async: callback.async })

  if (calls.length === 0) {
    if (callback.async || returns(callback, ({ argument }) => argument))
      setBody(inline(callback, 'run'))
    return
  }
  unit.source.explain(
    calls[0]!,
    'The function that an effect returns runs before its next run, and at unmount.',
    'fetching',
    'onWatcherCleanup',
  )
  const position = body.findIndex((node) => isRegistration(expressionOf(node)))
  const head = body.slice(0, position)
  const isPlain = (node: t.Node) =>
    !containsOwn(
      node,
      (next) => t.isAwaitExpression(next) || (t.isReturnStatement(next) && next.argument),
    )
  if (calls.length === 1 && position >= 0 && head.every(isPlain)) {
    const [stop] = calls[0]!.arguments
    const cleanup = t.isFunction(stop) ? stop : arrow([], [statement`${stop!}()`])
    setBody([
      ...head,
      ...inline(part(body.slice(position + 1)), 'run'),
      at(statement`return ${cleanup}`, calls[0]!),
    ])
    return
  }

  if (calls.length > 1)
    unit.source.manual(
      calls[1]!,
      'An effect has one cleanup: join these into it.',
      'fetching',
      'onWatcherCleanup',
    )
  const cleanup = invent('cleanup')
  const rest = body.map((node) =>
    rewrite(node, (next) =>
      isRegistration(next)
        ? t.assignmentExpression('=', use(cleanup), next.arguments[0] as t.Expression)
        : undefined,
    ),
  )
  const type = unit.source.allowsTypes ? tsType`(() => void) | undefined` : undefined
  setBody([
    statement`let ${annotate(use(cleanup), type)}`,
    ...inline(part(rest), 'run'),
    statement`return () => ${cleanup}?.()`,
  ])
}
