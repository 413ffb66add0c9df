// A reducer may only change its draft, from plain data, and either finishes or changes nothing. Anything else is a thunk.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { fieldsChanged } from '../../2-analyse/places/aliases'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { findSameObjects } from '../../2-analyse/places/same-object'
import { reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import {
  globalName,
  isCall,
  isMember,
  isNullish,
  keyOf,
  methodCall,
  rootOf,
} from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { elementOf, isPrimitive, may, seems } from '../../syntax/type'
import { variableOf, type Variable } from '../../syntax/variable'
import { containsOwn, findAll } from '../../syntax/walk'
import { searchesIn } from './identity'
import { preparedIn } from './prepare'

const parameterOf = (parameter: t.Node) =>
  variableOf(t.isAssignmentPattern(parameter) ? parameter.left : parameter)

/** A draft is not the object that a component holds. */
export function comparisonTest(unit: Unit, survey: Survey): (node: t.Node) => boolean {
  const { types } = survey
  const places = new PlaceFinder(unit, survey)

  const isObjectOfState = (node: t.Node) =>
    places.of(node).length > 0 && !isPrimitive(types.of(node)) && !t.isMemberExpression(node)

  const isField = (node: t.Node) =>
    isPrimitive(types.of(node)) ||
    (isMember(node) && !node.computed && !seems(types.of(node), 'object'))

  return (node) => {
    if (t.isBinaryExpression(node))
      return (
        /==/.test(node.operator) &&
        !isNullish(node.right) &&
        [node.left, node.right].some(isObjectOfState) &&
        ![node.left, node.right].some(isField)
      )
    const method = methodCall(node)
    return (
      method !== undefined &&
      /^(indexOf|includes)$/.test(method.name) &&
      places.of(method.object).length > 0 &&
      !isPrimitive(elementOf(types.of(method.object)))
    )
  }
}

export function reducerTest(unit: Unit, survey: Survey): (action: t.Function) => boolean {
  const { tree, types } = survey
  const places = new PlaceFinder(unit, survey)
  const sameObjects = findSameObjects(unit, tree, places)
  const comparesObjects = comparisonTest(unit, survey)

  const changesShared = (node: t.Node) =>
    places
      .changedBy(node)
      .some(({ root, steps }) =>
        [0, ...steps.map((_, depth) => depth + 1)].some(
          (length) => sameObjects({ root, steps: steps.slice(0, length) }).length > 0,
        ),
      )

  const isChange = (node: t.Node) =>
    mutationAt(node) !== undefined &&
    (variableOf(mutationAt(node)!.target)?.role === 'state' || places.changedBy(node).length > 0)

  function isForeign(variable: Variable | undefined): boolean {
    if (variable?.role === 'state') return may(types.ofVariable(variable), 'set', 'map')
    return variable?.foreign !== undefined
  }

  return (action) => {
    const prepared = new Set(
      preparedIn(action, survey).flatMap(({ node }) => findAll(node, () => true)),
    )
    const nodes = withGetters(action.body, tree).filter((node) => !prepared.has(node))
    const changesParameter = (node: t.Node) => {
      const changed = places.objectOf(node)
      const variable = changed && variableOf(rootOf(changed))
      return (
        variable &&
        t.isFunction(tree.parent(tree.declaration(variable))) &&
        unit.shared.has(tree.parent(tree.declaration(variable))!)
      )
    }
    const readsCounter = (node: t.Node) => {
      const variable = variableOf(node)
      return (
        variable &&
        !variable.role &&
        unit.owns(variable, tree) &&
        tree.uses(variable).some((use) => isChanged(use, tree))
      )
    }
    // What Vue had changed before an error stays changed.
    const firstChange = nodes.findIndex(isChange)
    const mayFail = (node: t.Node) =>
      t.isThrowStatement(node) || (isCall(node) && globalName(node.callee) === 'JSON.parse')
    const failsHalfWay = nodes.some(
      (node, index) =>
        index > firstChange && mayFail(node) && !tree.isInside(node, nodes[firstChange] ?? action),
    )
    const searches = searchesIn(action, tree)
    // The payload is the item as it was, and what `current` gives is no draft.
    const changesItem = (node: t.Node) =>
      places.changedBy(node).some(({ steps }) => steps.some(({ key }) => key === undefined))
    const itemChanges = nodes.filter(changesItem)
    const missesChange = (node: t.Node) =>
      action.params.some(
        (parameter) => variableOf(node) && parameterOf(parameter) === variableOf(node),
      ) &&
      places.of(node).length > 0 &&
      itemChanges.some(
        (change) =>
          tree.canFollow(change, node) && fieldsChanged(change).includes(keyOf(tree.parent(node))),
      )
    if (
      nodes.some(missesChange) ||
      (searches.length > 0 && itemChanges.length > 0 && nodes.filter(isChange).length > 1)
    )
      return false
    const isObstacle = (node: t.Node) =>
      (comparesObjects(node) && !searches.some((search) => tree.isInside(node, search))) ||
      changesShared(node) ||
      changesParameter(node) ||
      isForeign(variableOf(node)) ||
      readsCounter(node)
    const callsGetter = (node: t.Node) =>
      isCall(node) && variableOf(node.callee)?.role === 'derived'

    return (
      !action.async &&
      (action.params.every(parameterOf) ||
        (action.params.length === 1 &&
          t.isObjectPattern(action.params[0]) &&
          prepared.size === 0)) &&
      !containsOwn(action.body, (node) => t.isReturnStatement(node) && node.argument) &&
      !failsHalfWay &&
      !nodes.some(isObstacle) &&
      isPure(
        action,
        tree,
        (node) => isChange(node) || prepared.has(node) || callsGetter(node) || undefined,
      )
    )
  }
}

/** All that some code leads to, through functions and getters. */
export function withGetters(root: t.Node, tree: Tree): t.Node[] {
  const nodes = new Set(reach(root, tree, 'ever'))
  for (const node of nodes) {
    const init = variableOf(node)?.role === 'derived' && tree.declarator(variableOf(node))?.init
    if (init) for (const inner of reach(init, tree, 'ever')) nodes.add(inner)
  }
  return [...nodes]
}
