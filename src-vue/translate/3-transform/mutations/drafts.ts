// Before: removeFrom(tree, id), which changes its argument, or a change somewhere down a tree.
// After: tree = produce(tree, (draft) => { removeFrom(draft, id) })
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { reach } from '../../2-analyse/reach'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { arrow, expression, substitute } from '../../syntax/code'
import { bare, isCall, isHookCall, isMember, mentions, type Call } from '../../syntax/nodes'
import { changedVariable, isPure } from '../../syntax/purity'
import { variablesOf } from '../../syntax/statements'
import { is, isPrimitive, seems } from '../../syntax/type'
import { invent, isReactive, mark, variableOf } from '../../syntax/variable'
import { at, contains, findAll } from '../../syntax/walk'
import { changesArgument } from './hidden-mutations'

function draftIn(
  block: t.BlockStatement,
  unit: Unit,
  survey: Survey,
  places: PlaceFinder,
): boolean {
  const { tree, types } = survey
  const isHelperCall = (node: t.Node): node is Call =>
    isCall(node) &&
    !isHookCall(node) &&
    node.arguments.some(
      (arg, position) =>
        places.of(arg).some(({ isCopy }) => !isCopy) &&
        !isPrimitive(types.of(arg)) &&
        changesArgument(bare(node.callee), position, unit, tree),
    )
  const placesChanged = (node: t.Node) =>
    isHelperCall(node)
      ? node.arguments.flatMap((arg) => (isPrimitive(types.of(arg)) ? [] : places.of(arg)))
      : places.changedBy(node)
  const isOutOfSight = (node: t.Node) =>
    isHelperCall(node) || places.changedBy(node).some(({ isLost }) => isLost)
  const end = block.body.findLastIndex(
    (node) => !t.isFunctionDeclaration(node) && reach(node, tree, 'now').some(isOutOfSight),
  )
  const root =
    end < 0
      ? undefined
      : reach(block.body[end]!, tree, 'now').filter(isOutOfSight).flatMap(placesChanged)[0]?.root
  if (
    !root ||
    root.role === 'derived' ||
    (!seems(types.ofVariable(root), 'object', 'array', 'unknown') &&
      !is(types.ofVariable(root), 'unknown'))
  )
    return false

  const run = block.body.slice(
    block.body.findIndex((node) => mentions(node, root)),
    end + 1,
  )
  const isInRun = (node: t.Node) => run.some((next) => tree.isInside(node, next))
  const nodes = run.flatMap((node) => reach(node, tree, 'now'))
  // A draft is not the object that it stands for, and is spent once the recipe ends.
  const isOtherName = (node: t.Node) =>
    t.isIdentifier(node) &&
    variableOf(node) !== root &&
    isInRun(node) &&
    !isInRun(tree.declaration(variableOf(node)) ?? tree.root) &&
    places.of(node).some((place) => place.root === root) &&
    !isPrimitive(types.of(node)) &&
    !isMember(tree.parent(node))
  const isObstacle = (node: t.Node) =>
    isOtherName(node) ||
    (variableOf(node) === root && !isInRun(node)) ||
    placesChanged(node).some((place) => place.root !== root) ||
    (t.isAssignmentExpression(node) && isReactive(variableOf(node.left))) ||
    (t.isReturnStatement(node) && tree.functionAround(node) === tree.functionAround(block))
  const isAllowed = (node: t.Node) =>
    placesChanged(node).length > 0 || t.isUpdateExpression(node) ? true : undefined
  const leaks = run.flatMap(variablesOf).some((local) => !tree.uses(local).every(isInRun))
  const isThroughOtherName = run.some((node) =>
    contains(node, (next) => {
      const other = changedVariable(next)
      return (
        other &&
        other !== root &&
        places.changedBy(next).length > 0 &&
        !isInRun(tree.declaration(other) ?? tree.root)
      )
    }),
  )
  if (
    run.length === 0 ||
    !mentions(run[0]!, root) ||
    leaks ||
    isThroughOtherName ||
    nodes.some(isObstacle) ||
    !run.every((node) => isPure(node, tree, isAllowed))
  )
    return false

  const draft = invent('draft')
  const recipe = mark(
    arrow(
      [draft],
      run.map((node) => substitute(node, root, draft)),
    ),
    'concise',
    false,
  )
  const write = mark(
    expression`${root} = ${unit.source.imports.value('immer', 'produce')}(${root}, ${recipe})`,
    'inPlace',
  )
  block.body.splice(
    block.body.indexOf(run[0]!),
    run.length,
    at(t.expressionStatement(at(write, run[0]!)), run[0]!),
  )
  unit.source.explain(
    run[0]!,
    'Immer runs these lines on a draft and gives back a changed copy, because React state must not be changed in place.',
    'immutability',
  )
  return true
}

export function draftHiddenChanges(unit: Unit): void {
  for (let isChanged = true; isChanged;) {
    const survey = surveyOf(unit)
    const places = new PlaceFinder(unit, survey)
    const isSuspect = (node: t.Node) =>
      places.changedBy(node).some(({ isLost }) => isLost) ||
      (isCall(node) &&
        variableOf(node.callee) &&
        node.arguments.some((_, position) =>
          changesArgument(node.callee, position, unit, survey.tree),
        ))
    if (!contains(unit.block, isSuspect)) return
    // The innermost first, so that a recipe holds no more than it must.
    const blocks = findAll(unit.block, (node) => t.isBlockStatement(node)).filter(
      (node) =>
        node !== unit.block &&
        !places.isRendered(node) &&
        !survey.tree.lineage(node).some((next) => unit.onDraft.has(next)),
    )
    isChanged = blocks.reverse().some((block) => draftIn(block, unit, survey, places))
  }
}
