import * as t from '@babel/types'
import { annotate, expression, namedType } from '../../syntax/code'
import { isCall, type Call } from '../../syntax/nodes'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { clone, rewrite } from '../../syntax/walk'

export type Dispatcher = { toCall: (args: t.Node[]) => t.Expression; parameters: string[] }

/** The type of one parameter, from the creator in `dispatch(creator(…))`, which may take them all in one object. */
function parameterType(dispatch: t.Expression, { name }: Variable, index: number): t.TSType {
  const { callee, arguments: given } = (dispatch as Call).arguments[0] as Call
  const all = namedType('Parameters', t.tsTypeQuery(clone(callee as t.Identifier)))
  const isPacked = t.isObjectExpression(given[0])
  const one = t.tsIndexedAccessType(all, t.tsLiteralType(t.numericLiteral(isPacked ? 0 : index)))
  return isPacked ? t.tsIndexedAccessType(one, t.tsLiteralType(t.stringLiteral(name))) : one
}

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
    const call = action.toCall(parameters.map(use))
    const needsTypes = isTyped && !t.isJSXExpressionContainer(parent)
    return expression`(${parameters.map((next, index) => annotate(use(next), needsTypes ? parameterType(call, next, index) : undefined))}) => ${call}`
  })
}
