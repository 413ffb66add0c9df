import * as t from '@babel/types'
import { routineAround, usesAfter } from '../../2-analyse/places/aliases'
import { expression, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import type { Tree } from '../../syntax/tree'
import { invent, use, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'

/** Points the later uses of an alias at its changed copy. It gives any statement that must follow the change. */
export function rebind(
  alias: Variable,
  updated: Variable,
  holder: t.Node,
  tree: Tree,
): t.Statement[] {
  const later = usesAfter(alias, holder, tree)
  const block = tree.parent(holder)!
  if (
    t.isBlockStatement(block) &&
    later.every((node) => tree.isInside(node, block) && tree.canFollow(holder, node))
  ) {
    for (const node of later) tree.replace(node, use(updated))
    return []
  }

  const routine = routineAround(holder, tree)
  const id = tree.declaration(alias)
  if (id && tree.isInside(id, routine)) {
    const declaration = tree.parent(tree.closest(id, (node) => t.isVariableDeclarator(node)))
    if (t.isVariableDeclaration(declaration) && tree.isInside(declaration, routine))
      declaration.kind = 'let'
    return [statement`${alias} = ${updated}`]
  }
  const local = invent(prefixed('current', alias.name))
  for (const node of later) tree.replace(node, use(local))
  tree.insertBefore(
    (routine.body as t.BlockStatement).body[0]!,
    at(statement`let ${local} = ${expression`${alias}`}`, holder),
  )
  return [statement`${local} = ${updated}`]
}
