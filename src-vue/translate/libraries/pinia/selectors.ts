import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { reach } from '../../2-analyse/reach'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { forgiveAbsence } from '../../3-transform/setup/lazy-computeds'
import { expression, member, statement } from '../../syntax/code'
import { isCall, keyOf, methodCall, variablesIn } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { expressionOf, returnedBy, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, isReactive, mark, use, variableOf, type Variable } from '../../syntax/variable'
import { clone, inherit } from '../../syntax/walk'
import { membersRead } from './contract'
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

/** A selector runs whether or not its value is shown, on state that is frozen. */
export function settleGetter(init: t.Expression, names: SliceNames, survey: Survey): void {
  const { tree } = survey
  const { source } = names.unit
  const places = new PlaceFinder(names.unit, survey)
  forgiveAbsence(init, survey)
  for (const node of reach(init, tree, 'ever')) {
    const [place] = places.changedBy(node)
    const method = methodCall(node)
    if (!place) continue
    if (
      !method ||
      !/^(sort|reverse)$/.test(method.name) ||
      t.isExpressionStatement(tree.parent(node))
    ) {
      source.manual(
        node,
        'A selector must not change the state that it reads: work on a copy.',
        'selectors',
        'defineStore',
      )
      continue
    }
    tree.replace(method.object, expression`[...${method.object}]`)
    const key = names.keyOf(place.root)
    const dependsOnOrder = (use: t.Node) =>
      !tree.isInside(use, node) &&
      !/^(length|push|find|some|every|reduce|includes)$/.test(keyOf(tree.parent(use)) ?? '') &&
      !t.isAssignmentExpression(
        tree.statementAround(use) && expressionOf(tree.statementAround(use)),
      )
    if (
      method.name === 'reverse' ||
      membersRead.get(source.project.facts, names.key).includes(key) ||
      tree.uses(place.root).some(dependsOnOrder)
    )
      source.manual(
        node,
        `In Vue this getter also reordered \`${key}\` itself. A selector works on a copy, so other readers keep the old order.`,
        'selectors',
        'defineStore',
      )
    else
      source.explain(
        node,
        'Redux state is frozen, so the selector sorts a copy.',
        'selectors',
        'defineStore',
      )
  }
}
