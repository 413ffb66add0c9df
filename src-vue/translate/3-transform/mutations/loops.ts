import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { findSameObjects } from '../../2-analyse/places/same-object'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { annotate, arrow, bodyOf, expression, property, substitute } from '../../syntax/code'
import { bare, isCall, isCallback, isSame, mentions, methodCall, rootOf } from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import { expressionOf, stepsOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, isReactive, mark, variableOf } from '../../syntax/variable'
import { clone, contains, findAll } from '../../syntax/walk'
import { fieldWrite } from './field-writes'

function loopAt(node: t.Node) {
  if (t.isForOfStatement(node) && t.isVariableDeclaration(node.left)) {
    const body = stepsOf(node.body)
    return { list: node.right, params: [node.left.declarations[0]!.id], body }
  }
  const method = methodCall(expressionOf(node))
  const callback = method?.name === 'forEach' ? method.args[0] : undefined
  return isCallback(callback) && !callback.async
    ? { list: method!.object as t.Expression, params: callback.params, body: bodyOf(callback) }
    : undefined
}

/** `item` with the fields that the loop's body sets, if it does nothing else. */
function mappedItem(body: t.Statement[], item: t.Node, tree: Tree): t.Expression | undefined {
  const [first, second] = body
  if (!first || second) return undefined
  if (t.isBlockStatement(first)) return mappedItem(first.body, item, tree)
  if (t.isIfStatement(first) && isPure(first.test, tree)) {
    const inner = mappedItem([first.consequent], item, tree)
    const other = first.alternate
      ? mappedItem([first.alternate], item, tree)
      : annotate(clone(item), undefined)
    return inner && other && expression`${first.test} ? ${inner} : ${other}`
  }
  const field = fieldWrite(first)
  const call = methodCall(expressionOf(first))
  const [object, fields] = field
    ? [field.object, t.objectExpression([property(field.key, field.value)])]
    : call?.name === 'assign'
      ? call.args
      : []
  if (
    !object ||
    !isSame(object, item) ||
    !t.isObjectExpression(fields) ||
    contains(fields, (node) => mutationAt(node) || t.isAwaitExpression(node))
  )
    return undefined
  return t.objectExpression([
    t.spreadElement(
      t.cloneNode(Object.assign(clone(item as t.Identifier), { typeAnnotation: null })),
    ),
    ...fields.properties,
  ])
}

/** A loop that changes a list's items is one `map`, or one Immer recipe. */
export function mergeLoops(unit: Unit): void {
  const loops = findAll(
    unit.block,
    (node) => t.isLoop(node) || methodCall(expressionOf(node))?.name === 'forEach',
  )
  if (loops.length === 0) return
  const survey = surveyOf(unit)
  const { tree } = survey
  const places = new PlaceFinder(unit, survey)
  const sharing = findSameObjects(unit, tree, places)
  const done = new Set<t.Node>()
  for (const node of loops) {
    const writes = findAll(node, (next) => places.changedBy(next).length > 0)
    const changed = writes.flatMap((write) => places.changedBy(write))
    const root = changed[0]?.root
    if (!root || tree.lineage(node).some((next) => done.has(next)) || places.isRendered(node))
      continue
    const isShared = changed.some((place) =>
      place.steps.some(
        (_, depth) => sharing({ root, steps: place.steps.slice(0, depth + 1) }).length > 0,
      ),
    )
    if (isShared || changed.some((place) => place.root !== root || place.isLost)) continue

    const loop = loopAt(node)
    const item =
      loop && t.isIdentifier(loop.params[0])
        ? mappedItem(loop.body, loop.params[0], tree)
        : undefined
    const list = loop && bare(loop.list)
    if (
      item &&
      list &&
      !isCall(list) &&
      variableOf(rootOf(list))?.role !== 'derived' &&
      places.of(list).every(({ isCopy }) => !isCopy)
    ) {
      const copy = expression`${clone(list)}.map((${loop.params}) => ${item})`
      tree.replace(
        node,
        t.expressionStatement(mark(expression`Object.assign(${list}, ${copy})`, 'replaces')),
      )
      done.add(node)
      continue
    }

    // A draft is not the object it stands for, so identity and outside aliases rule Immer out.
    const isOutside = (id: t.Node) =>
      variableOf(id) !== root &&
      places.of(id).some((place) => place.root === root) &&
      !tree.isInside(tree.declaration(variableOf(id)) ?? id, node)
    const isObstacle = (next: t.Node) =>
      t.isAwaitExpression(next) ||
      (t.isReturnStatement(next) && tree.functionAround(next) === tree.functionAround(node)) ||
      (t.isIdentifier(next) && isOutside(next)) ||
      (t.isAssignmentExpression(next) && isReactive(variableOf(next.left)))
    const calledNodes = reach(node, tree, 'now').filter((next) => !tree.isInside(next, node))
    const isAllowed = (next: t.Node) => (writes.includes(next) ? true : undefined)
    if (
      contains(node, isObstacle) ||
      calledNodes.some((next) => variableOf(next) === root) ||
      !mentions(node, root) ||
      !isPure(node, tree, isAllowed)
    )
      continue
    const draft = invent('draft')
    const recipe = mark(
      arrow([draft], [substitute(clone(node), root, draft) as t.Statement]),
      'concise',
      false,
    )
    const produce = unit.source.imports.value('immer', 'produce')
    tree.replace(
      node,
      t.expressionStatement(mark(expression`${root} = ${produce}(${root}, ${recipe})`, 'inPlace')),
    )
    unit.source.explain(
      node,
      'Immer runs this loop on a draft and gives back a changed copy, because React state must not be changed in place.',
      'immutability',
    )
    done.add(node)
  }
}
