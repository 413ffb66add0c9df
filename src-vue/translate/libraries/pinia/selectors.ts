import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { member, statement } from '../../syntax/code'
import { isCall, variablesIn } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { returnedBy, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, isReactive, mark, use, variableOf, type Variable } from '../../syntax/variable'
import { clone, inherit } from '../../syntax/walk'
import type { SliceNames } from './names'

/** A function that is nothing but the body of one computed. */
export function isGetterBody(variable: Variable | undefined, tree: Tree): boolean {
  const [reference, other] = tree.uses(variable)
  const holder = tree.parent(tree.parent(reference))
  return !other && t.isVariableDeclarator(holder) && variableOf(holder.id)?.role === 'derived'
}

/** A function that only reads the store is a getter, since a template that calls it must update. */
export function readersToGetters(unit: Unit): void {
  const { tree } = surveyOf(unit)
  const readers = unit.body.flatMap(variablesOf).filter((variable) => {
    const target = tree.functionOf(variable)
    return (
      target &&
      !isGetterBody(variable, tree) &&
      isPure(target, tree) &&
      returnedBy(target).some(Boolean) &&
      reach(target, tree, 'now').some((next) => isReactive(variableOf(next)))
    )
  })
  unit.body = unit.body.map((node) => {
    const [variable] = variablesOf(node)
    if (!variable || !readers.includes(variable)) return node
    const { params, body, returnType } = tree.functionOf(variable)!
    variable.role = 'derived'
    return inherit(
      statement`const ${variable} = ${Object.assign(t.arrowFunctionExpression(params as t.Identifier[], body), { returnType })}`,
      node,
    )
  })
}

export function stateSelector(variable: Variable, names: SliceNames): t.Statement {
  const state = invent('state')
  const parameter = names.parameter(state, () => names.rootType('RootState'))
  return statement`export const ${names.selectorOf(variable)} = (${parameter}) => ${member(member(state, names.id), names.keyOf(variable))}`
}

export function getterSelector(
  variable: Variable,
  init: t.Expression,
  names: SliceNames,
  tree: Tree,
): t.Statement {
  const callee = isCall(init) ? variableOf(init.callee) : undefined
  const body = (isGetterBody(callee, tree) && tree.functionOf(callee)?.body) || init
  const inputs = variablesIn(body).filter((next) => names.selectors.has(next) && next !== variable)
  const create = names.unit.source.imports.value('@reduxjs/toolkit', 'createSelector')
  const selectors = inputs.map((input) => names.selectors.get(input)!)
  return mark(
    statement`export const ${names.selectorOf(variable)} = ${create}([${selectors}], ${t.arrowFunctionExpression(inputs.map(use), clone(body))})`,
    'blankBefore',
  )
}
