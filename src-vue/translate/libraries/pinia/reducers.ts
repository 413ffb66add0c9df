import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { findSameObjects } from '../../2-analyse/places/same-object'
import { reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { annotate, keyNode, member, property } from '../../syntax/code'
import { annotationOf, isNullish, methodCall, rootOf } from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import { elementOf, isPrimitive, may } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, containsOwn, rewrite } from '../../syntax/walk'

const nameOf = (parameter: t.Node) =>
  t.isAssignmentPattern(parameter) ? parameter.left : parameter

/** A reducer may only change its draft, from plain data. Anything else is a thunk. */
export function reducerTest(unit: Unit, survey: Survey): (action: t.Function) => boolean {
  const { tree, types } = survey
  const places = new PlaceFinder(unit, survey)
  const sharing = findSameObjects(unit, tree, places)
  const isObjectOfState = (node: t.Node) =>
    places.of(node).length > 0 && !isPrimitive(types.of(node)) && !t.isMemberExpression(node)

  return (action) => {
    const parameters = action.params.map((parameter) => variableOf(nameOf(parameter)))
    const isObstacle = (node: t.Node) => {
      const variable = variableOf(node)
      const method = methodCall(node)
      const changed = mutationAt(node) && places.objectOf(node)
      // A draft is not the object that a component holds.
      const comparesObjects =
        (t.isBinaryExpression(node) &&
          /==/.test(node.operator) &&
          !isNullish(node.right) &&
          [node.left, node.right].some(isObjectOfState)) ||
        (method &&
          /^(indexOf|includes)$/.test(method.name) &&
          places.of(method.object).length > 0 &&
          !isPrimitive(elementOf(types.of(method.object))))
      const isShared = places
        .changedBy(node)
        .some(
          ({ root, steps }) =>
            steps.some(
              (_, depth) => sharing({ root, steps: steps.slice(0, depth + 1) }).length > 0,
            ) || sharing({ root, steps: [] }).length > 0,
        )
      return (
        comparesObjects ||
        isShared ||
        (changed && parameters.includes(variableOf(rootOf(changed)))) ||
        (variable &&
          (variable.role === 'state'
            ? may(types.ofVariable(variable), 'set', 'map')
            : unit.owns(variable, tree)))
      )
    }
    const isChange = (node: t.Node) =>
      mutationAt(node) &&
      (variableOf(mutationAt(node)!.target)?.role === 'state' || places.changedBy(node).length > 0)
        ? true
        : undefined
    return (
      !action.async &&
      (parameters.every(Boolean) ||
        (parameters.length === 1 && t.isObjectPattern(action.params[0]))) &&
      !containsOwn(action.body, (node) => t.isReturnStatement(node) && node.argument) &&
      !reach(action.body, tree, 'ever').some(isObstacle) &&
      isPure(action, tree, isChange)
    )
  }
}

function payloadOf(params: t.Node[], unit: Unit): t.ObjectPattern {
  const { source } = unit
  const typeOf = (parameter: t.Node): t.TSType =>
    annotationOf(parameter) ??
    (t.isAssignmentPattern(parameter) && t.isNumericLiteral(parameter.right)
      ? t.tsNumberKeyword()
      : t.tsAnyKeyword())
  const isOptional = (parameter: t.Node) =>
    t.isAssignmentPattern(parameter) || t.isIdentifier(parameter, { optional: true })
  const untyped = (parameter: t.Node) => {
    const copy = clone(parameter)
    Object.assign(nameOf(copy), { typeAnnotation: null, optional: false })
    return copy
  }
  const [first] = params as [t.Node]
  const names = params.map((parameter) => variableOf(nameOf(parameter))?.name ?? '')
  const pattern =
    params.length === 1
      ? untyped(first)
      : t.objectPattern(
          params.map((parameter, index) => property(names[index]!, untyped(parameter))),
        )
  const type =
    params.length === 1
      ? isOptional(first)
        ? t.tsUnionType([typeOf(first), t.tsUndefinedKeyword()])
        : typeOf(first)
      : t.tsTypeLiteral(
          params.map((parameter, index) =>
            Object.assign(
              t.tsPropertySignature(keyNode(names[index]!), t.tsTypeAnnotation(typeOf(parameter))),
              { optional: isOptional(parameter) },
            ),
          ),
        )
  return annotate(
    t.objectPattern([property('payload', pattern)]),
    source.isTyped ? source.imports.type('@reduxjs/toolkit', 'PayloadAction', type) : undefined,
  )
}

/** `name(state, { payload })`, with the store's state read from the draft. */
export function toReducer(
  name: string,
  params: t.Node[],
  body: t.Statement[],
  unit: Unit,
  keyOf: (variable: Variable) => string,
): t.ObjectMethod {
  const state = invent('state', { fallback: 'draft' })
  const block = rewrite(t.blockStatement(body), (node) =>
    variableOf(node)?.role === 'state'
      ? at(member(state, keyOf(variableOf(node)!)), node)
      : undefined,
  )
  return t.objectMethod(
    'method',
    keyNode(name),
    [use(state), ...(params.length > 0 ? [payloadOf(params, unit)] : [])],
    block,
  )
}
