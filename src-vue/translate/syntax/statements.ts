import * as t from '@babel/types'
import { declaredBy } from './nodes'
import { variableOf, type Variable } from './variable'
import { walk } from './walk'

/** The one declarator of a top-level statement. */
export const declaratorOf = (node: t.Node | undefined): t.VariableDeclarator | undefined =>
  t.isVariableDeclaration(node) ? node.declarations[0] : undefined

export const expressionOf = (node: t.Node | undefined): t.Expression | undefined =>
  t.isExpressionStatement(node) ? node.expression : undefined

export const variablesOf = (node: t.Node): Variable[] =>
  t.isDeclaration(node) ? declaredBy(node).flatMap((id) => variableOf(id) ?? []) : []

export function returnedBy(node: t.Function): (t.Expression | null | undefined)[] {
  if (!t.isBlockStatement(node.body)) return [node.body]
  const values: (t.Expression | null | undefined)[] = []
  walk(node.body, (next) => {
    if (t.isReturnStatement(next)) values.push(next.argument)
    return !t.isFunction(next)
  })
  return values
}

export const unexported = (node: t.Statement): t.Node | null | undefined =>
  t.isExportNamedDeclaration(node) || t.isExportDefaultDeclaration(node) ? node.declaration : node

/** A block's statements, or the statement itself. */
export const stepsOf = (node: t.Statement): t.Statement[] =>
  t.isBlockStatement(node) ? node.body : [node]
