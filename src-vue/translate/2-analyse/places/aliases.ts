import * as t from '@babel/types'
import { bare, globalName, isCall, isMember, keyOf, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { variableOf, type Variable } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'
import { runsHere } from '../reach'

/** The function whose one run a node is part of. */
export function routineAround(node: t.Node, tree: Tree): t.Function {
  const around = tree.functionAround(node)!
  return runsHere(around, tree) && tree.functionAround(around)
    ? routineAround(around, tree)
    : around
}

/** The uses of a variable that can come after a statement, in the same run of its function. */
export function usesAfter(variable: Variable, holder: t.Node, tree: Tree): t.Node[] {
  const routine = routineAround(holder, tree)
  const id = tree.declaration(variable)
  const repeats = tree
    .lineage(holder)
    .find(
      (node) =>
        (t.isLoop(node) || (t.isFunction(node) && node !== routine)) &&
        tree.isInside(node, routine) &&
        !(id && tree.isInside(id, node)),
    )
  return findAll(routine, (node) => variableOf(node) === variable && node !== id).filter(
    (node) => tree.canFollow(holder, node) || (repeats && tree.isInside(node, repeats)),
  )
}

/** The fields of the alias that a mutation replaces. */
export function fieldsChanged(write: t.Node): (string | undefined)[] {
  const { target, isMethod } = mutationAt(write)!
  let first = target
  while (isMember(first) && isMember(bare(first.object))) first = bare(first.object)
  if (isMember(first)) return [keyOf(first)]
  const fields =
    isMethod && isCall(write) && globalName(write.callee) ? write.arguments[1] : undefined
  return t.isObjectExpression(fields) ? fields.properties.map(keyOf) : [undefined]
}

/** Whether a later use would notice that the alias still holds the object from before the change. */
export function noticesChange(
  node: t.Node,
  fields: (string | undefined)[],
  isKeyed: boolean,
  tree: Tree,
): boolean {
  const parent = tree.parent(tree.outer(node))
  if (!isMember(parent) || bare(parent.object) !== node)
    return !t.isIfStatement(parent) && !t.isUnaryExpression(parent)
  const write = tree
    .lineage(node)
    .find((next) => mutationAt(next) && rootOf(mutationAt(next)!.target) === node)
  if (write) return !isKeyed
  return fields.some((key) => key === undefined || key === (keyOf(parent) ?? key))
}
