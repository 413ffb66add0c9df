// Before: function logOut() { name = ''; token = ''; localStorage.clear() }, which no reducer may do.
// After: a reducer `loggedOut` with the changes, and a thunk that dispatches it and does the rest.
import * as t from '@babel/types'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { surveyOf } from '../../2-analyse/survey'
import { statement } from '../../syntax/code'
import { freshCopy } from '../../syntax/copy'
import { toName } from '../../syntax/names'
import { mentions, variablesIn } from '../../syntax/nodes'
import { changedVariable, isPure, mutationAt } from '../../syntax/purity'
import { expressionOf, stepsOf, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isPrimitive } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, contains, containsOwn, findAll } from '../../syntax/walk'
import type { SliceNames } from './names'
import { reducerTest } from './reducer-test'
import { pastTense } from './tense'

interface Changes {
  /** The statements from the first change to the last, and the list that holds them. */
  run: t.Statement[]
  siblings: t.Statement[]
  /** The same under their conditions, with the locals that they need. */
  steps: t.Statement[]
}

function changesIn(
  siblings: t.Statement[],
  isChange: (node: t.Node) => boolean,
  tree: Tree,
): Changes {
  const start = siblings.findIndex((node) => contains(node, isChange))
  const run = siblings.slice(start, siblings.findLastIndex((node) => contains(node, isChange)) + 1)
  const [only, second] = run
  const doesMore =
    t.isIfStatement(only) &&
    !second &&
    !only.alternate &&
    t.isBlockStatement(only.consequent) &&
    !isPure(only, tree, (node) => isChange(node) || undefined)
  const inner = doesMore
    ? changesIn(stepsOf(only.consequent), isChange, tree)
    : { run, siblings, steps: run }
  const steps = doesMore ? [t.ifStatement(only.test, t.blockStatement(inner.steps))] : [...run]
  for (const node of siblings.slice(0, Math.max(start, 0)).reverse())
    if (
      isPure(node, tree) &&
      variablesOf(node).some((local) => steps.some((next) => mentions(next, local)))
    )
      steps.unshift(node)
  return { ...inner, steps }
}

function splitOff(variable: Variable, names: SliceNames): void {
  const { unit } = names
  const survey = surveyOf(unit)
  const { tree, types } = survey
  const action = tree.functionOf(variable)
  const name = toName(names.keyOf(variable).split(' ').at(-1)!)
  if (!action || !t.isBlockStatement(action.body) || action.async || pastTense(name) === name)
    return

  const places = new PlaceFinder(unit, survey)
  const isChange = (node: t.Node) =>
    places.changedBy(node).length > 0 || changedVariable(node)?.role === 'state'
  const { run, siblings, steps } = changesIn(action.body.body, isChange, tree)
  const isOneAssignment =
    run.length === 1 &&
    t.isAssignmentExpression(expressionOf(run[0]), { operator: '=' }) &&
    t.isIdentifier(mutationAt(expressionOf(run[0])!)!.target)
  if (
    run.length === 0 ||
    isOneAssignment ||
    run.some((node) => containsOwn(node, t.isReturnStatement))
  )
    return

  const isDeclaredIn = (nodes: t.Node[], other: Variable) =>
    nodes.some((node) => tree.isInside(tree.declaration(other) ?? unit.block, node))
  const given = [...new Set(steps.flatMap(variablesIn))].filter(
    (other) =>
      isDeclaredIn([action], other) &&
      !isDeclaredIn(
        // A condition that was rebuilt is not in the tree, but its parts are.
        steps.flatMap((node) => findAll(node, () => true)),
        other,
      ),
  )
  const used = action.params.filter(
    (node) => t.isIdentifier(node) && given.includes(variableOf(node)!),
  )
  const changesItem = run.some((node) =>
    contains(node, (next) => places.changedBy(next).some((place) => place.steps.length > 0)),
  )
  // An object that was read before the dispatch does not show its changes.
  const isStale = (node: t.Node) => {
    const other = variableOf(node)
    if (
      !other ||
      !isDeclaredIn([action], other) ||
      !tree.canFollow(run.at(-1)!, node) ||
      tree.canFollow(run.at(-1)!, tree.declaration(other)!)
    )
      return false
    return (
      isDeclaredIn(run, other) ||
      (!isPrimitive(types.ofVariable(other)) && (changesItem || places.of(node).length > 0))
    )
  }
  if (used.length < given.length || contains(action, isStale) || reducerTest(unit, survey)(action))
    return

  const declaration = at(
    freshCopy(
      t.functionDeclaration(
        use(invent(pastTense(name))),
        used as t.Identifier[],
        t.blockStatement(steps),
      ),
    ),
    action,
  )
  const reducer = variableOf(declaration.id)!
  const start = siblings.indexOf(run[0]!)
  unit.body.push(declaration)
  unit.shared.set(declaration, 'shared')
  siblings.splice(
    start,
    run.length,
    at(statement`${reducer}(${used.map((node) => variableOf(node)!)})`, run[0]!),
  )
  if (!reducerTest(unit, surveyOf(unit))(declaration)) {
    // No reducer could make these changes either, so they go back.
    unit.body.pop()
    return void siblings.splice(start, 1, ...run)
  }
  names.members.set(`${reducer.name} ${reducer.name}`, reducer)
  const { body } = action.body
  for (const node of steps.filter((next) => t.isDeclaration(next) && body.includes(next)).reverse())
    if (
      !body.some(
        (next) => next !== node && variablesOf(node).some((local) => mentions(next, local)),
      )
    )
      body.splice(body.indexOf(node), 1)
}

export function splitOffChanges(names: SliceNames): void {
  for (const variable of [...names.members.values()])
    if (!names.thunks.has(variable)) splitOff(variable, names)
}
