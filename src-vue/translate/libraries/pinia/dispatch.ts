import * as t from '@babel/types'
import { annotate, expression } from '../../syntax/code'
import { isCall } from '../../syntax/nodes'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { rewrite } from '../../syntax/walk'

export type Dispatcher = { toCall: (args: t.Node[]) => t.Expression; parameters: string[] }

/** Turns each call of an action into a dispatch, and each other use into a function that makes one. */
export function dispatchActions(
  root: t.Node,
  actions: Map<Variable | undefined, Dispatcher>,
  isTyped: boolean,
): void {
  rewrite(root, (node, parent) => {
    if (isCall(node)) return actions.get(variableOf(node.callee))?.toCall(node.arguments)
    const action = actions.get(variableOf(node))
    const isNamed =
      (isCall(parent) && parent.callee === node) ||
      (t.isFunctionDeclaration(parent) && parent.id === node)
    if (!action || isNamed) return undefined
    const parameters = action.parameters.map((name) => invent(name))
    const needsTypes = isTyped && !t.isJSXExpressionContainer(parent)
    return expression`(${parameters.map((next) => annotate(use(next), needsTypes ? t.tsAnyKeyword() : undefined))}) => ${action.toCall(parameters.map(use))}`
  })
}
