// Before: todos.indexOf(todo), where `todo` came from a component.
// After: current(state).todos.indexOf(todo), since a draft's items are not the objects that components hold.
import * as t from '@babel/types'
import { declaredBy, isCallback, methodCall, resultOf, rootOf, type Call } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { variableOf } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'

/** The searches of the state's lists for an object that an action was given. */
export function searchesIn(action: t.Function, tree: Tree): Call[] {
  const given = action.params.flatMap(declaredBy).map(variableOf)
  const isGiven = (node: t.Node | undefined) =>
    t.isIdentifier(node) && given.includes(variableOf(node))
  function isSearch(node: t.Node): node is Call {
    const { object, name = '', args = [] } = methodCall(node) ?? {}
    if (!object || variableOf(rootOf(object))?.role !== 'state') return false
    if (/^(indexOf|includes)$/.test(name)) return isGiven(args[0])
    const [test] = args
    const result = isCallback(test) ? resultOf(test) : undefined
    if (!isCallback(test) || !t.isBinaryExpression(result) || !/==/.test(result.operator))
      return false
    const sides = [result.left, result.right]
    return (
      // What `filter` gives is frozen, so it must not be changed further.
      (/^(findIndex|some)$/.test(name) ||
        (name === 'filter' && t.isAssignmentExpression(tree.parent(node)))) &&
      sides.some(isGiven) &&
      sides.some((side) => t.isIdentifier(side) && variableOf(side) === variableOf(test.params[0]))
    )
  }
  return findAll(action.body, isSearch)
}
