// In Vue two names can share one object across files. In React whoever changes it makes a copy, and
// can only put that in the places it knows of. This flags the rest.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { waysOfOwner } from '../../2-analyse/places/changes'
import type { Place } from '../../2-analyse/places/place'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { isCall, isMember, methodCall, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { isPrimitive, may } from '../../syntax/type'
import { variableOf } from '../../syntax/variable'
import { contains, findAll } from '../../syntax/walk'

function flagHolding(node: t.Node, places: PlaceFinder, unit: Unit, { types }: Survey): void {
  const holder = variableOf(rootOf(mutationAt(node)!.target))
  if (!holder || (holder.role !== 'state' && holder.role !== 'input')) return
  const values = t.isAssignmentExpression(node)
    ? [node.right]
    : methodCall(node)?.name === 'push'
      ? methodCall(node)!.args
      : []
  const origins = values
    .filter((value) => !isPrimitive(types.of(value)) && (!isMember(value) || value.computed))
    .flatMap((value) => places.of(value))
  const seemsPlain =
    may(types.ofVariable(holder), 'string', 'number', 'boolean') ||
    /(^id|Id|[iI]ndex|[kK]ey|[nN]ame)$/.test(holder.name)
  const list = origins.find(
    ({ root, steps, isCopy, isLost, isGuess }) =>
      root !== holder && !isCopy && !isLost && !(isGuess && seemsPlain) && steps.length > 0,
  )?.root
  const ways = holder.role === 'input' && !holder.isProp ? waysOfOwner(holder) : []
  if (
    list &&
    t.isAssignmentExpression(node) &&
    ways.includes('in place') &&
    !ways.includes('aliased')
  )
    unit.source.manual(
      node,
      `When the owner of \`${holder.name}\` changes this item, \`${list.name}\` keeps the old one: keep its id, and look it up.`,
      'immutability',
    )
  const owner = origins
    .filter(
      ({ root, isGuess }) =>
        root !== holder &&
        root.role === 'input' &&
        !seemsPlain &&
        !(isGuess && (root.isProp || !t.isAssignmentExpression(node))),
    )
    .find(
      ({ root, steps, isCopy, isLost }) =>
        !isCopy &&
        !isLost &&
        steps.some(({ key }) => key === undefined) &&
        waysOfOwner(root).includes('item changed'),
    )?.root
  if (owner)
    unit.source.manual(
      node,
      `When the owner of \`${owner.name}\` changes this item, \`${holder.name}\` keeps the old one: keep its id, and look it up.`,
      'immutability',
    )
}

function flagChanging(node: t.Node, places: PlaceFinder, unit: Unit, { types }: Survey): void {
  const isOfHeldObject = ({ root, steps }: Place) =>
    root.role === 'input' &&
    (steps.length > 0 || !may(types.ofVariable(root), 'array')) &&
    waysOfOwner(root).includes('aliased')
  const owner = places.changedBy(node).find(isOfHeldObject)?.root
  if (owner)
    unit.source.manual(
      node,
      `The owner of \`${owner.name}\` holds this object under another name too, which will keep the old one: make the change there.`,
      'immutability',
    )
}

export function flagHeldObjects(unit: Unit): void {
  const writes = findAll(unit.block, mutationAt)
  if (writes.length === 0 || !contains(unit.block, (node) => variableOf(node)?.role === 'input'))
    return
  const survey = surveyOf(unit)
  const places = new PlaceFinder(unit, survey)
  flagChangesAfterStoring(unit.block, unit, survey)
  for (const node of writes) {
    flagHolding(node, places, unit, survey)
    flagChanging(node, places, unit, survey)
  }
}

/** Vue saw a later change to an object that had been stored. Redux has frozen it, and React would not notice. */
export function flagChangesAfterStoring(root: t.Node, unit: Unit, survey: Survey): void {
  const { tree } = survey
  const places = new PlaceFinder(unit, survey)
  const isStored = (node: t.Node) => {
    const parent = tree.parent(node)!
    if (
      isCall(parent) &&
      parent.callee !== node &&
      variableOf(parent.callee)?.foreign?.changes().length
    )
      return true
    const target = mutationAt(parent)?.target
    return (
      unit.isStore &&
      target !== undefined &&
      target !== node &&
      variableOf(rootOf(target))?.role === 'state'
    )
  }
  for (const write of findAll(
    root,
    (node) => places.objectOf(node) && places.changedBy(node).length === 0,
  )) {
    const local = variableOf(rootOf(places.objectOf(write)!))
    const stored =
      local &&
      !local.role &&
      !unit.owns(local, tree) &&
      tree
        .uses(local)
        .some(
          (node) => isStored(node) && tree.canFollow(node, write) && !tree.isInside(node, write),
        )
    if (stored)
      unit.source.manual(
        write,
        `\`${local.name}\` has been stored by now, so it must not be changed in place: finish it first, or store a changed copy.`,
        'immutability',
      )
  }
}
