import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { reach } from '../../2-analyse/reach'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { expression, member, statement, substitute } from '../../syntax/code'
import { globalName, isCall, keyOf, methodCall, variablesIn } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { expressionOf, returnedBy, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, isReactive, mark, use, variableOf, type Variable } from '../../syntax/variable'
import { clone, contains, inherit } from '../../syntax/walk'
import { forgiveAbsence } from '../setup/lazy-computeds'
import { membersRead, slicesUsed, storeType } from './contract'
import type { SliceNames } from './names'

/** A function that is nothing but the body of one computed. */
export function isGetterBody(variable: Variable | undefined, tree: Tree): boolean {
  const [reference, other] = tree.uses(variable)
  const holder = tree.parent(tree.parent(reference))
  return !other && t.isVariableDeclarator(holder) && variableOf(holder.id)?.role === 'derived'
}

/** A function that only reads the store is a getter, since a template that calls it must update. */
export function readersToGetters({ unit, thunks }: SliceNames): void {
  const { tree } = surveyOf(unit)
  const readers = unit.body.flatMap(variablesOf).filter((variable) => {
    const target = tree.functionOf(variable)
    return (
      target &&
      !thunks.has(variable) &&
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
  const parameter = names.parameter(state, () => storeType(names.unit.source, 'RootState'))
  const slice = member(state, names.id)
  return statement`export const ${names.selectorOf(variable)} = (${parameter}) => ${variable === names.whole ? slice : member(slice, names.keyOf(variable))}`
}

/** It makes no new object and runs no loop, so there is nothing worth remembering. */
const isCheap = (body: t.Node): boolean =>
  t.isExpression(body) &&
  !contains(
    body,
    (node) =>
      t.isFunction(node) ||
      t.isObjectExpression(node) ||
      t.isArrayExpression(node) ||
      t.isNewExpression(node) ||
      t.isRegExpLiteral(node) ||
      (isCall(node) &&
        !/^(Boolean|Number|String|Math\.\w+)$/.test(globalName(node.callee) ?? '') &&
        !/^(includes|at|trim|toFixed|to(Upp|Low)erCase)$/.test(methodCall(node)?.name ?? '')),
  )

/** Whether a selector's file imports this one, and so may not have run when this one does. */
function mayLoadLater(selector: Variable, { project, path }: Source): boolean {
  const start = selector.imported && project.resolve(selector.imported.source, path)
  const reached = new Set(start ? [start] : [])
  for (const next of reached)
    for (const used of slicesUsed.get(project.facts, next)) reached.add(used)
  return [...reached].some((next) => project.importedFrom(next).has(path))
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
  const { source } = names.unit
  const state = invent('state')
  const parameter = () => names.parameter(state, () => storeType(names.unit.source, 'RootState'))
  if (isCheap(body) && inputs.length > 0) {
    const value = inputs.reduce(
      (root, input) =>
        substitute(root, input, expression`${names.selectors.get(input)!}(${state})`),
      clone(body),
    )
    return statement`export const ${names.selectorOf(variable)} = (${parameter()}) => ${value}`
  }
  const create = source.imports.value('@reduxjs/toolkit', 'createSelector')
  const selectors = inputs
    .map((input) => names.selectors.get(input)!)
    .map((selector) =>
      mayLoadLater(selector, source)
        ? expression`(${parameter()}) => ${selector}(${state})`
        : selector,
    )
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
        names.term,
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
        names.term,
      )
    else
      source.explain(
        node,
        'Redux state is frozen, so the selector sorts a copy.',
        'selectors',
        names.term,
      )
  }
}
