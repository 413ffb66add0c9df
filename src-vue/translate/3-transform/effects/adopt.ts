import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { surveyOf } from '../../2-analyse/survey'
import { statement } from '../../syntax/code'
import { globalName, isCall, isNullish, variablesIn } from '../../syntax/nodes'
import { declaratorOf, expressionOf, variablesOf } from '../../syntax/statements'
import { isMarked, variableOf } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { statementsOf } from './callbacks'

/** Functions and plain variables that only this effect uses go inside it, where they need no dependency. */
export function adoptHelpers(
  unit: Unit,
  callback: t.ArrowFunctionExpression,
  takesVariables = true,
): void {
  const { tree } = surveyOf(unit)
  const isMovable = (node: t.Statement) => {
    const [variable] = variablesOf(node)
    const { id, init } = declaratorOf(node) ?? {}
    if (!variable || variable.role || variable.stability) return false
    if (tree.functionOf(variable))
      return contains(
        node,
        (next) => variableOf(next) !== variable && unit.owns(variableOf(next), tree),
      )
    const isRenewed =
      t.isBooleanLiteral(init) ||
      (t.isNewExpression(init) && globalName(init.callee) === 'AbortController')
    return (
      takesVariables &&
      t.isIdentifier(id) &&
      (isRenewed || (t.isVariableDeclaration(node, { kind: 'let' }) && isNullish(init)))
    )
  }
  const adopted = new Set(unit.body.filter(isMovable))
  const isWithin = (use: t.Node) =>
    !isMarked(use, 'bareRef') &&
    tree.lineage(use).some((node) => node === callback || adopted.has(node as t.Statement))
  const reached = new Set(variablesIn(callback))
  for (const variable of reached)
    for (const node of adopted)
      if (variablesOf(node)[0] === variable) variablesIn(node).forEach((next) => reached.add(next))
  for (let size = -1; size !== adopted.size;) {
    size = adopted.size
    for (const node of adopted) {
      const [variable] = variablesOf(node)
      if (!reached.has(variable!) || !tree.uses(variable).every(isWithin)) adopted.delete(node)
    }
  }
  unit.body = unit.body.filter((node) => !adopted.has(node))
  const body = statementsOf(callback)
  body.unshift(...adopted)

  // `let timer` and its one assignment are a constant.
  for (const node of adopted) {
    const variable = variableOf(declaratorOf(node)?.id)
    const writes = tree
      .uses(variable)
      .map((use) => tree.parent(use))
      .filter(
        (parent) =>
          t.isUpdateExpression(parent) ||
          (t.isAssignmentExpression(parent) && variableOf(parent.left) === variable),
      )
    const position = body.findIndex((next) => expressionOf(next) === writes[0])
    if (
      !variable ||
      !isNullish(declaratorOf(node)!.init) ||
      writes.length !== 1 ||
      position < 0 ||
      !t.isAssignmentExpression(writes[0], { operator: '=' })
    )
      continue
    if (
      body
        .slice(0, position)
        .some(
          (next) => next !== node && !t.isDeclaration(next) && variablesIn(next).includes(variable),
        )
    )
      continue
    body[position] = Object.assign(statement`const ${variable} = ${writes[0].right}`, {
      leadingComments: body[position]!.leadingComments,
      loc: writes[0].loc,
    })
    body.splice(body.indexOf(node), 1)
  }
}

/** A watcher runs again and again, so its plain variables must stay outside it. */
export function adoptWatchersHelpers(unit: Unit): void {
  const callsOwn = (node: t.Node) =>
    isCall(node) && variableOf(node.callee) && !variableOf(node.callee)!.imported
  for (const { kind, callback } of unit.effects)
    if (
      kind === 'watch' &&
      contains(callback, callsOwn) &&
      contains(unit.block, t.isAwaitExpression)
    )
      adoptHelpers(unit, callback, false)
}
