import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { typeAt, type Place, type Step } from '../../2-analyse/places/place'
import type { Survey } from '../../2-analyse/survey'
import { expression, member } from '../../syntax/code'
import { variablesIn } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { may, seems } from '../../syntax/type'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { clone, contains } from '../../syntax/walk'
import type { Descent } from './copies'

export interface MutationContext extends Survey {
  unit: Unit
  sharing: (place: Place) => Place[]
  /** The field that tells a list's items apart, if a `v-for` over it names one. */
  keyFieldOf: (place: Place) => string | undefined
}

export const prefixOf = ({ root, steps }: Place, length: number): Place => ({
  root,
  steps: steps.slice(0, length),
})

export function isVisible(variable: Variable | undefined, site: t.Node, tree: Tree): boolean {
  const id = tree.declaration(variable)
  const scope =
    id && tree.closest(id, (node) => t.isFunction(node) || t.isBlock(node) || t.isFor(node))
  return !scope || tree.isInside(site, scope)
}

/** Whether code at a site can name a step: by its key, its position, or the key of its item. */
export const isInSight = ({ isItem, alias, index }: Step, site: t.Node, tree: Tree): boolean =>
  isItem
    ? alias?.keyField !== undefined && isVisible(alias, site, tree)
    : !index || variablesIn(index).every((variable) => isVisible(variable, site, tree))

/** The way to a place from here. `subject` is the object at its end. */
export function descentTo(
  place: Place,
  subject: t.Expression,
  site: t.Node,
  isKeyed: boolean,
  context: MutationContext,
): Descent[] | undefined {
  const { tree } = context
  const descent: Descent[] = []
  for (const [depth, step] of place.steps.entries()) {
    const isLast = depth === place.steps.length - 1
    const alias = isLast ? variableOf(subject) : step.alias
    const isByIdentity =
      isLast &&
      step.index &&
      context.sharing(place).some(({ steps }) => steps.at(-1)?.isItem) &&
      seems(typeAt(context.types.ofVariable(place.root), place.steps.slice(0, -1)), 'array')
    // `for…in` and an address give a position as text, which `===` would not match.
    const isText =
      step.index &&
      may(context.types.of(step.index), 'string') &&
      seems(typeAt(context.types.ofVariable(place.root), place.steps.slice(0, depth)), 'array')
    if (
      step.index &&
      !isByIdentity &&
      !contains(step.index, (node) => !isVisible(variableOf(node), site, tree))
    )
      descent.push(isText ? { ...step, index: expression`Number(${clone(step.index)})` } : step)
    else if (step.key !== undefined) descent.push(step)
    else if (isLast || (alias && isVisible(alias, site, tree) && alias.keyField)) {
      const key = isLast && !isKeyed ? undefined : context.keyFieldOf(prefixOf(place, depth + 1))
      const held = () => (isLast ? clone(subject) : use(alias!))
      const match = (item: t.Expression) =>
        key
          ? expression`${member(item, key)} === ${member(held(), key)}`
          : expression`${item} === ${held()}`
      descent.push({
        isItem: true,
        match: isLast || key ? match : undefined,
        alias: alias?.role ? undefined : alias,
      })
    } else descent.push({ isItem: true })
  }
  // With no item picked at all, every one would change.
  const last = descent.findLast(({ isItem }) => isItem)
  if (last && !last.match) {
    const { alias } = place.steps[descent.indexOf(last)]!
    if (!alias || !isVisible(alias, site, tree)) return undefined
    last.match = (item) => expression`${item} === ${alias}`
  }
  return descent
}
