import * as t from '@babel/types'
import { EFFECT, type Effect, type Unit } from '../../1-read/unit'
import { bodyOf, expression, statement } from '../../syntax/code'
import { bare, isCallback } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { at, containsOwn, inherit } from '../../syntax/walk'

/** A callback, or the name of one, as an arrow function with a block. */
export function asArrow(node: t.Node, tree: Tree, names: string[] = []): t.ArrowFunctionExpression {
  const callback = bare(node)
  if (isCallback(callback)) {
    const body = t.blockStatement(bodyOf(callback))
    return at(t.arrowFunctionExpression(callback.params, body, callback.async), callback)
  }
  const count = tree.functionOf(variableOf(callback))?.params.length ?? Math.min(names.length, 1)
  const parameters = names.slice(0, count).map((name) => invent(name))
  const call = at(statement`${callback}(${parameters})`, callback)
  return at(t.arrowFunctionExpression(parameters.map(use), t.blockStatement([call])), callback)
}

export const statementsOf = (callback: t.Function): t.Statement[] =>
  (callback.body as t.BlockStatement).body

export const returns = (
  callback: t.Function,
  test: (node: t.ReturnStatement) => unknown = () => true,
): boolean => containsOwn(callback.body, (node) => t.isReturnStatement(node) && test(node))

/** The callback's work as statements among others, where it can neither await nor return. */
export function inline(callback: t.ArrowFunctionExpression, name: string): t.Statement[] {
  const isAwaiting =
    callback.async &&
    containsOwn(
      callback.body,
      (node) => t.isAwaitExpression(node) || t.isForOfStatement(node, { await: true }),
    )
  if (!isAwaiting && !returns(callback)) return statementsOf(callback)
  const run = invent(name)
  const declaration = t.functionDeclaration(
    use(run),
    [],
    callback.body as t.BlockStatement,
    false,
    isAwaiting,
  )
  return [at(declaration, callback), at(statement`${run}()`, callback)]
}

/** The function that an effect's callback ends by returning. */
export function cleanupOf(callback: t.Function): t.Function | undefined {
  const last = statementsOf(callback).at(-1)
  return t.isReturnStatement(last) && t.isFunction(last.argument) ? last.argument : undefined
}

export function addEffect(
  unit: Unit,
  effect: Omit<Effect, 'call'>,
  sources: t.Expression[],
  origin: t.Statement,
): t.Statement {
  mark(effect.callback, 'concise', false)
  const call = at(expression`${EFFECT}(${effect.callback}, ${sources})`, origin) as t.CallExpression
  unit.effects.push({ ...effect, call })
  return inherit(t.expressionStatement(call), origin)
}
