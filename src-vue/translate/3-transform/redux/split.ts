// Before: function logOut() { name = ''; token = ''; localStorage.clear() }, which no reducer may do.
// After: a reducer `loggedOut` with the changes, and a thunk that dispatches it and does the rest.
import * as t from '@babel/types'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { surveyOf } from '../../2-analyse/survey'
import { annotate, statement, substitute } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { annotationOf, mentions, rootOf, variablesIn } from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import { expressionOf } from '../../syntax/statements'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, contains } from '../../syntax/walk'
import type { SliceNames } from './names'
import { reducerTest } from './reducer-test'
import { pastTense } from './tense'

function splitOff(variable: Variable, names: SliceNames): void {
  const { unit } = names
  const survey = surveyOf(unit)
  const { tree } = survey
  const action = tree.functionOf(variable)
  const name = toName(names.keyOf(variable).split(' ').at(-1)!)
  if (!action || !t.isBlockStatement(action.body) || action.async || pastTense(name) === name)
    return
  const places = new PlaceFinder(unit, survey)
  const parameters = action.params.filter((node) => t.isIdentifier(node))
  const isOwn = (other: Variable) => tree.isInside(tree.declaration(other) ?? unit.block, action)
  const isParameter = (other: Variable) => parameters.some((node) => variableOf(node) === other)
  const isState = (node: t.Node) => variableOf(rootOf(node))?.role === 'state'
  function isChange(node: t.Statement): boolean {
    const change = expressionOf(node)
    const mutation = change && mutationAt(change)
    return (
      mutation !== undefined &&
      isState(mutation.target) &&
      variablesIn(node).filter(isOwn).every(isParameter) &&
      isPure(node, tree, (next) => next === change || undefined)
    )
  }

  const { body } = action.body
  const changes = body.filter(isChange)
  const start = body.indexOf(changes[0]!)
  const rest = body.filter((node) => !changes.includes(node))
  const isOneAssignment =
    changes.length === 1 && t.isIdentifier(mutationAt(expressionOf(changes[0])!)!.target)
  if (
    changes.length === 0 ||
    isOneAssignment ||
    body.indexOf(changes.at(-1)!) !== start + changes.length - 1 ||
    rest.some((node) =>
      contains(
        node,
        (next) => places.changedBy(next).length > 0 || isState(mutationAt(next)?.target ?? action),
      ),
    ) ||
    reducerTest(unit, survey)(action)
  )
    return

  const used = parameters.filter((node) => changes.some((next) => mentions(next, variableOf(node))))
  const own = used.map((node) =>
    annotate(use({ name: variableOf(node)!.name }), annotationOf(node)),
  )
  const block = used.reduce(
    (root, node, index) => substitute(root, variableOf(node), variableOf(own[index])!),
    t.blockStatement(changes),
  )
  const reducer = invent(pastTense(name))
  names.members.set(`${reducer.name} ${reducer.name}`, reducer)
  unit.body.push(at(t.functionDeclaration(use(reducer), own, block), action))
  body.splice(
    start,
    changes.length,
    at(statement`${reducer}(${used.map((node) => variableOf(node)!)})`, changes[0]!),
  )
}

export function splitOffChanges(names: SliceNames): void {
  for (const variable of [...names.members.values()])
    if (!names.thunks.has(variable)) splitOff(variable, names)
}
