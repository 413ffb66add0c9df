import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { bare, isCall, isNullish, keyOf, methodCall, valueOf } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { isPlainValue, may, UNKNOWN } from '../../syntax/type'
import { variableOf } from '../../syntax/variable'
import { contains, walk } from '../../syntax/walk'
import { changeOf } from '../writes'
import { isSamePlace, itemsOf, type Place } from './place'
import type { PlaceFinder } from './place-finder'

/** A guess is believed for what starts empty, and picks from a list that is filled in another way. */
function isLikelyFrom(holder: Place, guess: Place, tree: Tree): boolean {
  const startOf = ({ root }: Place) => bare(tree.declarator(root)?.init)
  const isEmpty = (node: t.Node | null | undefined) =>
    t.isArrayExpression(node) && node.elements.length === 0
  if (holder.steps.length === 0)
    return holder.root.role === 'input'
      ? may(holder.root.type ?? UNKNOWN, 'null')
      : isNullish(startOf(holder))
  const isLoaded = tree
    .uses(guess.root)
    .some((node) =>
      contains(
        (changeOf(node, tree) as t.AssignmentExpression | undefined)?.right ?? node,
        t.isAwaitExpression,
      ),
    )
  return (
    holder.steps.length === 1 && isEmpty(startOf(holder)) && (!isEmpty(startOf(guess)) || isLoaded)
  )
}

/**
 * Groups the places that may hold the same object, as `selected = todo` makes them.
 * Vue shows a change to that object in all of them, so each needs the copy.
 */
export function findSameObjects(
  unit: Unit,
  tree: Tree,
  places: PlaceFinder,
): (place: Place) => Place[] {
  const groups: Place[][] = []
  const groupOf = (place: Place) =>
    groups.find((group) => group.some((known) => isSamePlace(known, place)))

  function join(a: Place, b: Place): void {
    if (isSamePlace(a, b) || a.isLost || b.isLost) return
    const [first, second] = [groupOf(a), groupOf(b)]
    if (first && first === second) return
    if (second) groups.splice(groups.indexOf(second), 1)
    if (first) first.push(...(second ?? [b]))
    else groups.push([a, ...(second ?? [b])])
  }

  function store(holders: Place[], value: t.Node | null | undefined): void {
    const node = bare(value)
    if (t.isConditionalExpression(node))
      return [node.consequent, node.alternate].forEach((part) => store(holders, part))
    if (t.isObjectExpression(node)) {
      for (const entry of node.properties) {
        const key = keyOf(entry)
        if (key && !t.isSpreadElement(entry))
          store(
            holders.map((place) => ({ ...place, steps: [...place.steps, { key }] })),
            valueOf(entry),
          )
      }
    }
    if (t.isArrayExpression(node))
      for (const item of node.elements) store(holders.map(itemsOf), item)
    for (const holder of holders) {
      for (const place of places.of(node)) {
        // A prop that only gives state its first value is not the component's to keep in step.
        if (place.root.isProp && !holder.root.isProp) continue
        if (isPlainValue(places.typeOf(place))) continue
        const holdsPlainValues = may(places.typeOf(holder), 'string', 'number', 'boolean')
        if (place.isGuess && (holdsPlainValues || !isLikelyFrom(holder, place, tree))) continue
        if (place.isCopy) join(itemsOf(holder), itemsOf(place))
        else join(holder, places.anywhereInList(place))
      }
    }
  }

  const isHolder = (id: t.Node) =>
    !t.isIdentifier(id) ||
    (variableOf(id)?.role === 'state' && !variableOf(id)!.stability) ||
    (variableOf(id)?.role === 'input' && !variableOf(id)!.isProp)
  walk(unit.block, (node) => {
    if (node.type !== 'AssignmentExpression' && node.type !== 'VariableDeclarator' && !isCall(node))
      return
    const method = methodCall(node)
    if (t.isAssignmentExpression(node) && isHolder(node.left))
      store(places.of(node.left), node.right)
    else if (t.isVariableDeclarator(node) && t.isIdentifier(node.id) && isHolder(node.id))
      store(places.of(node.id), node.init)
    else if (
      method &&
      /^(push|unshift|splice)$/.test(method.name) &&
      !places.isRendered(node) &&
      tree.parent(node)
    ) {
      const holders = places
        .of(method.object)
        .filter(({ isCopy }) => !isCopy)
        .map(itemsOf)
      for (const value of method.args.slice(method.name === 'splice' ? 2 : 0)) store(holders, value)
    }
  })
  return (place) => groupOf(place) ?? []
}
