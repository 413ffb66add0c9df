import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { bare, isCall, isMember, isSame, keyOf, rootOf, type Member } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { returnedBy } from '../../syntax/statements'
import { isMarked, use, variableOf, type Variable, type Way } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'
import { rootsRead } from '../footprint'
import { reach } from '../reach'
import type { Survey } from '../survey'
import { surelyChanges } from '../writes'
import { fieldsChanged } from './aliases'
import { itemsOf, type Place } from './place'
import { PlaceFinder } from './place-finder'
import { findSameObjects } from './same-object'

/** The assignments that replace the value at a path, and the changes made inside it. */
export function changesTo(
  path: t.Node,
  unit: Unit,
  survey: Survey,
  places = new PlaceFinder(unit, survey),
): { replacing: t.Node[]; inPlace: t.Node[] } {
  const writes = findAll(unit.block, mutationAt)
  const steps = (node: t.Node): t.Node[] =>
    isMember(bare(node)) ? [node, ...steps((bare(node) as Member).object)] : [node]
  const replacing = writes.filter((write) => {
    const { target, isMethod } = mutationAt(write)!
    return steps(path)
      .slice(isMethod ? 1 : 0)
      .some((step) => isSame(step, target))
  })
  const found = places.of(path)
  const sameObjects = found.length > 0 ? findSameObjects(unit, survey.tree, places) : () => []
  const isWithin = (place: Place) =>
    found.some(
      ({ root, steps }) =>
        root === place.root &&
        steps.every(
          ({ key }, depth) => depth < place.steps.length && place.steps[depth]!.key === key,
        ),
    )
  const inPlace = writes.filter(
    (write) =>
      !replacing.includes(write) &&
      places
        .changedBy(write)
        .flatMap((place) => [place, ...sameObjects(place)])
        .some(isWithin),
  )
  return { replacing, inPlace }
}

export const waysOfOwner = (input: Variable): Way[] =>
  input.ways ?? (input.askParents?.('ways') as Way[] | undefined) ?? []

/** How an object can change, as Vue sees it. To React every change makes a new one. */
export function waysOfChanging(value: t.Node, unit: Unit, survey: Survey): Way[] {
  const { tree } = survey
  const root = variableOf(rootOf(value))
  if (!root?.role) return isCall(value) || root ? ['replaced'] : []
  if (root.role === 'derived') return waysOfComputed(root, unit, survey)
  const places = new PlaceFinder(unit, survey)
  const { replacing, inPlace } = changesTo(value, unit, survey, places)
  const inherited = waysOfOwner(root)
  const isHandedOut = tree.uses(root).some((node) => isMarked(node, 'bareRef'))
  const isReplaced =
    replacing.length > 0 || isHandedOut || (isMember(value) && inherited.length > 0)
  const ways = new Set(inherited)
  if (isReplaced) ways.add('replaced')
  if (inPlace.length > 0) ways.add('in place')
  const isOfItem = (write: t.Node) =>
    places.changedBy(write).some(({ steps }) => steps.some(({ key }) => key === undefined))
  if (inPlace.some(isOfItem)) ways.add('item changed')
  if (inPlace.some((write) => !surelyChanges(write, tree))) ways.add('same value')
  const fieldsOf = (write: t.Node) => fieldsChanged(write).join()
  const mayUndo = (a: t.Node, b: t.Node) =>
    a !== b && (mutationAt(a)!.isMethod || mutationAt(b)!.isMethod || fieldsOf(a) === fieldsOf(b))
  const inOneGo = (routine: t.Node) =>
    reach(routine, tree, 'now').filter((node) => inPlace.includes(node))

  const runs =
    ways.has('same value') && inPlace.length > 1
      ? findAll(unit.block, t.isFunction).map(inOneGo)
      : []
  if (runs.some((run) => run.some((a) => run.some((b) => mayUndo(a, b))))) ways.add('undone')
  const sameObjects = findSameObjects(unit, tree, places)
  if (
    places
      .of(value)
      .some((place) => [place, itemsOf(place)].some((next) => sameObjects(next).length > 0))
  )
    ways.add('aliased')
  return [...ways]
}

/** A computed stays the same object when a field that it does not read is changed. */
function waysOfComputed(variable: Variable, unit: Unit, survey: Survey): Way[] {
  const { tree } = survey
  const roots = [...rootsRead(use(variable), tree)]
  const inits = roots.flatMap(
    (root) => (root.role === 'derived' && tree.declarator(root)?.init) || [],
  )
  const keys = new Set(inits.flatMap((init) => reach(init, tree, 'now')).map(keyOf))
  const isUnread = (write: t.Node) =>
    !mutationAt(write)!.isMethod && !keys.has(keyOf(mutationAt(write)!.target))
  const hasUnread = roots.some(
    (root) => root.role === 'state' && changesTo(use(root), unit, survey).inPlace.some(isUnread),
  )
  return hasUnread ? ['replaced', 'in place', 'item changed'] : ['replaced']
}

/** The list of state that a computed only filters or sorts, or that the function which it gives picks an item of. */
export function listBehind(variable: Variable, unit: Unit, survey: Survey): Variable | undefined {
  const finder = new PlaceFinder(unit, survey)
  const init = variable.role === 'derived' ? survey.tree.declarator(variable)?.init : undefined
  const places = t.isFunction(init)
    ? returnedBy(init)
        .flatMap((value) => finder.of(value))
        .map((place) => ({
          ...place,
          steps: place.steps.slice(1),
          isLost: place.isLost || place.steps.length === 0,
        }))
    : init
      ? finder.of(use(variable))
      : []
  const isView = places.every(
    ({ root, steps, isLost }) =>
      root === places[0]!.root && root.role === 'state' && steps.length === 0 && !isLost,
  )
  return isView ? places[0]?.root : undefined
}
