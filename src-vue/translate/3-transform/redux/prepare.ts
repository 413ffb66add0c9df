// Before: items.push({ id: Date.now(), text }), which no reducer may do.
// After: a `prepare` callback that puts the id in the action, and a reducer that takes it from there.
import * as t from '@babel/types'
import { isConditionalIn } from '../../2-analyse/absence'
import type { Survey } from '../../2-analyse/survey'
import { globalName, isCall, keyOf, methodCall, variablesIn } from '../../syntax/nodes'
import { isPrimitive, STRING, type Type } from '../../syntax/type'
import { variableOf } from '../../syntax/variable'
import { containsOwn, findAll } from '../../syntax/walk'

const MAKES_ID = /^(nanoid|uuid(v4)?|v4)$/

function isChance(node: t.Node): boolean {
  if (t.isNewExpression(node))
    return globalName(node.callee) === 'Date' && node.arguments.length === 0
  if (!isCall(node)) return false
  return (
    /^(Date\.now|Math\.random|crypto\.randomUUID)$/.test(globalName(node.callee) ?? '') ||
    MAKES_ID.test(variableOf(node.callee)?.imported ? variableOf(node.callee)!.name : '')
  )
}

export interface Prepared {
  node: t.Node
  name: string
  type: Type
}

/** The values in an action that come from chance, the clock or a counter. */
export function preparedIn(action: t.Function, { tree, types }: Survey): Prepared[] {
  const isCounter = (node: t.Node) =>
    t.isUpdateExpression(node) &&
    t.isIdentifier(node.argument) &&
    !variableOf(node.argument)?.role &&
    !tree.isInside(tree.declaration(variableOf(node.argument)) ?? action, action) &&
    tree.uses(variableOf(node.argument)).every((use) => t.isUpdateExpression(tree.parent(use))) &&
    !isConditionalIn(node, action, tree) &&
    !containsOwn(
      action.body,
      (next) =>
        t.isReturnStatement(next) && tree.canFollow(next.loc ? tree.parent(next)! : next, node),
    )
  const isOnce = (node: t.Node) =>
    tree.functionAround(node) === action && !tree.lineage(node).some((next) => t.isLoop(next))

  return findAll(
    action.body,
    (node) => (isChance(node) || isCounter(node)) && isOnce(node),
  ).flatMap((start) => {
    // `new Date().toISOString()` is taken whole, so that the action holds plain data.
    let node = start
    while (
      methodCall(tree.parent(tree.parent(node)))?.object === node &&
      variablesIn(tree.parent(tree.parent(node))!).every(({ imported }) => imported)
    )
      node = tree.parent(tree.parent(node))!
    const type = isCall(node) && variableOf(node.callee) ? STRING : types.of(node)
    const holder = tree.parent(node)
    const name =
      (t.isObjectProperty(holder) && keyOf(holder)) || (isCounter(start) ? 'id' : 'chance')
    return isPrimitive(type) ? { node, name, type } : []
  })
}
