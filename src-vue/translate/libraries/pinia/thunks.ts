import * as t from '@babel/types'
import { expression, statement } from '../../syntax/code'
import { variablesIn } from '../../syntax/nodes'
import { variableOf, type Variable } from '../../syntax/variable'
import { rewrite } from '../../syntax/walk'
import { dispatchActions } from './dispatch'
import type { SliceNames } from './names'

/** An action that reads through selectors, and dispatches each value that it assigned. */
export function toThunk(creator: Variable, action: t.Function, names: SliceNames): t.Statement {
  const { dispatch, getState, selectors } = names
  const body = rewrite(action.body, (node, parent) => {
    const written = t.isAssignmentExpression(node) ? variableOf(node.left) : undefined
    if (written && t.isAssignmentExpression(node) && selectors.has(written)) {
      if (written.role !== 'state') return written.writer?.(node)?.(node.right)
      names.assigned.add(written)
      return expression`${dispatch}(${names.setterOf(written)}(${node.right}))`
    }
    const selector =
      t.isAssignmentExpression(parent) && parent.left === node
        ? undefined
        : selectors.get(variableOf(node))
    return selector && expression`${selector}(${getState}())`
  })

  const thunk = Object.assign(t.arrowFunctionExpression([], body, action.async), {
    returnType: action.returnType,
  })
  dispatchActions(thunk, names.actions, names.unit.source.isTyped)
  const used = variablesIn(thunk)
  thunk.params = [
    names.parameter(dispatch, () => names.rootType('AppDispatch')),
    names.parameter(getState, () =>
      t.tsFunctionType(null, [], t.tsTypeAnnotation(names.rootType('RootState'))),
    ),
  ].slice(0, used.includes(getState) ? 2 : Number(used.includes(dispatch)))
  return statement`export const ${creator} = ${t.arrowFunctionExpression(action.params as t.Identifier[], thunk)}`
}
