// Before: a flag that the cleanup clears, or a controller that it aborts, made once in setup.
// After: made afresh each time the effect starts, as StrictMode starts it again after a cleanup.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { statement } from '../../syntax/code'
import { bare, methodCall } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { expressionOf } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { cleanupOf, statementsOf } from './callbacks'

const ENDS = /^(abort|close|terminate|destroy|dispose)$/

export function renewSpoiled(callback: t.ArrowFunctionExpression, unit: Unit): void {
  const cleanup = cleanupOf(callback)
  if (!cleanup) return
  const { tree } = surveyOf(unit)
  const body = statementsOf(callback)
  const spoiled = reach(cleanup, tree, 'now').flatMap((node) => {
    const isFlag = t.isAssignmentExpression(node) && t.isBooleanLiteral(node.right)
    const variable = variableOf(
      isFlag
        ? node.left
        : ENDS.test(methodCall(node)?.name ?? '')
          ? methodCall(node)!.object
          : undefined,
    )
    const init = bare(unit.findDeclarator(variable!)?.init)
    const isSpoiled = isFlag
      ? t.isBooleanLiteral(init) && init.value !== (node.right as t.BooleanLiteral).value
      : t.isNewExpression(init)
    return variable && isSpoiled && variable.role !== 'input' ? variable : []
  })
  for (const variable of new Set(spoiled)) {
    const declarator = unit.findDeclarator(variable)!
    const isSetAtStart = body.some(
      (node) => variableOf(mutationAt(expressionOf(node) ?? node)?.target) === variable,
    )
    if (isSetAtStart) continue
    const holder = tree.parent(declarator) as t.VariableDeclaration
    if (!variable.role && tree.uses(variable).every((node) => tree.isInside(node, callback))) {
      unit.body = unit.body.filter((node) => node !== holder)
      body.unshift(holder)
    } else body.unshift(at(statement`${variable} = ${clone(declarator.init!)}`, declarator))
    unit.source.explain(
      declarator,
      `The cleanup uses \`${variable.name}\` up, and in development the effect starts again after it, so it is made afresh there.`,
      'lifecycle',
    )
  }
}
