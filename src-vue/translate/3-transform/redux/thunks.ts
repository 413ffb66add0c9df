// Before: an action that waits, or does more than change state.
// After: (…) => (dispatch, getState) => { … }, which reads through selectors and dispatches each value that it assigned.
import * as t from '@babel/types'
import { expression, statement } from '../../syntax/code'
import { variablesIn } from '../../syntax/nodes'
import type { Variable } from '../../syntax/variable'
import { rewriteAccess } from '../sharing/outside'
import { storeType } from './contract'
import { dispatchActions } from './dispatch'
import type { SliceNames } from './names'

export function throughRedux<T extends t.Node>(root: T, names: SliceNames): T {
  const { dispatch, getState, selectors } = names
  const holder = t.arrowFunctionExpression([], root as t.Expression)
  rewriteAccess(holder, {
    read: (variable) =>
      selectors.has(variable) ? expression`${selectors.get(variable)!}(${getState}())` : undefined,
    write(variable, node) {
      if (!selectors.has(variable)) return undefined
      if (variable.role !== 'state') return variable.writer?.(node)?.(node.right)
      names.assigned.add(variable)
      return expression`${dispatch}(${names.setterOf(variable)}(${node.right}))`
    },
  })
  dispatchActions(holder, names.actions, names.unit.source.isTyped)
  return holder.body as T
}

export function toThunk(creator: Variable, action: t.Function, names: SliceNames): t.Statement {
  const { dispatch, getState } = names
  const thunk = Object.assign(
    t.arrowFunctionExpression([], throughRedux(action.body, names), action.async),
    { returnType: action.returnType },
  )
  const used = variablesIn(thunk)
  thunk.params = [
    names.parameter(dispatch, () => storeType(names.unit.source, 'AppDispatch')),
    names.parameter(getState, () =>
      t.tsFunctionType(null, [], t.tsTypeAnnotation(storeType(names.unit.source, 'RootState'))),
    ),
  ].slice(0, used.includes(getState) ? 2 : Number(used.includes(dispatch)))
  return statement`export const ${creator} = ${t.arrowFunctionExpression(action.params as t.Identifier[], thunk)}`
}
