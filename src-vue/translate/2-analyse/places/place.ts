import * as t from '@babel/types'
import { isMember, keyOf, type Member } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { elementOf, fieldOf, isPrimitive, may, seems, UNKNOWN, type Type } from '../../syntax/type'
import type { Variable } from '../../syntax/variable'
import type { Survey } from '../survey'
import { isChanged } from '../writes'

export interface Step {
  /** A field's name. */
  key?: string
  /** A key or an index that is worked out at run time. */
  index?: t.Expression
  /** Some item of a list. `alias` is the variable that holds it. */
  isItem?: boolean
  alias?: Variable
}

/** Where a value lives: a reactive variable, and the way down from it. */
export interface Place {
  root: Variable
  steps: Step[]
  /** A new container, such as `filter` gives, whose contents are those of the place. */
  isCopy?: boolean
  /** A list that is written out, such as `[first, second]`, and has the place itself as an item. */
  isListed?: boolean
  /** Somewhere under the root, by a way that could not be followed. */
  isLost?: boolean
  /** It came from another component, and may be here. */
  isGuess?: boolean
}

export const itemsOf = ({ root, steps, isLost, isListed }: Place): Place => ({
  root,
  steps: isListed ? steps : [...steps, { isItem: true }],
  isLost,
})

export function step(
  place: Place,
  access: Member | t.ObjectProperty,
  container: Type = UNKNOWN,
): Place {
  // An index into a copy says nothing of the position in the original.
  if (place.isCopy && access.computed) return itemsOf(place)
  const key = keyOf(access)
  const index = (isMember(access) ? access.property : access.key) as t.Expression
  const isIndex = key === undefined || (t.isNumericLiteral(index) && !seems(container, 'object'))
  return {
    root: place.root,
    steps: [...place.steps, isIndex ? { index } : { key }],
    isLost: place.isLost,
  }
}

/** The same for every item of a list. */
export const pathOf = (steps: Step[]): string => steps.map(({ key }) => key ?? '*').join('.')

export const isSamePlace = (a: Place, b: Place): boolean =>
  a.root === b.root && pathOf(a.steps) === pathOf(b.steps)

export const typeAt = (type: Type, steps: Step[]): Type =>
  steps.reduce(
    (outer, { key }) => (key === undefined ? elementOf(outer) : fieldOf(outer, key)),
    type,
  )

/** An object that comes back from another component is looked for in each list that could hold it. */
export function guessPlaces(parameter: Variable, { tree, types }: Survey): Place[] {
  const fields = tree.uses(parameter).flatMap((use) => {
    const parent = tree.parent(use)
    return isMember(parent) && parent.object === use ? (keyOf(parent) ?? []) : []
  })
  if (fields.some((key) => /^(target|currentTarget|dataTransfer|style|preventDefault)$/.test(key)))
    return []

  // Only a new object is given its id.
  const isNumbered = (use: t.Node) => keyOf(tree.parent(use)) === 'id' && isChanged(use, tree)
  if (tree.uses(parameter).some(isNumbered)) return []

  function search(place: Place, type: Type): Place[] {
    if (place.steps.length > 4) return []
    const inner = Object.entries(type.fields ?? {}).flatMap(([key, field]) =>
      search({ ...place, steps: [...place.steps, { key }] }, field),
    )
    if (!may(type, 'array')) return inner
    const item = elementOf(type)
    const fits =
      !isPrimitive(item) &&
      (!item.fields || fields.length === 0 || fields.some((key) => key in item.fields!))
    return [...(fits ? [itemsOf(place)] : []), ...search(itemsOf(place), item)]
  }
  const roots = tree
    .variables()
    .filter(
      ({ role, stability, viewOf, isProp, writer }) =>
        (role === 'state' || (role === 'input' && (isProp || writer))) && !stability && !viewOf,
    )
  const fitting = roots.flatMap((root) => search({ root, steps: [] }, types.ofVariable(root)))
  // With no field to go by, `todo` is one of `todos`.
  const named = fitting.filter(
    ({ root, steps }) =>
      fields.length === 0 &&
      (steps.length === 1 ? root.name : steps.at(-2)!.key) === `${parameter.name}s`,
  )
  const found = named.length > 0 ? named : fitting
  return found.length > 0
    ? found.map((place) => ({ ...place, isGuess: true }))
    : roots.slice(0, 1).map((root) => ({ root, steps: [], isLost: true }))
}

/** The field that tells a list's items apart, if a `v-for` over it names one. */
export function keyFields(
  tree: Tree,
  placesOf: (alias: Variable) => Place[],
): (place: Place) => string | undefined {
  const keyed = tree
    .variables()
    .filter(({ keyField }) => keyField)
    .flatMap((alias) => placesOf(alias).map((place) => ({ place, key: alias.keyField })))
  return (place) => keyed.find((known) => isSamePlace(known.place, place))?.key
}
