import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import type { Place } from '../../2-analyse/places/place'
import type { PlaceFinder } from '../../2-analyse/places/place-finder'
import { reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { isCall, isMember, isSame, mentions, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { isPrimitive, may } from '../../syntax/type'
import { isReactive, variableOf } from '../../syntax/variable'
import { clone } from '../../syntax/walk'

export interface WatchSurvey extends Survey {
  /** Every place that the component changes in place. */
  mutations(): { places: PlaceFinder; changed: Place[] }
}

export const isPath = (node: t.Node): boolean =>
  isMember(node) ? !node.computed && isPath(node.object) : variableOf(node) !== undefined

/** What a `watchEffect` reads before it first waits. */
export function trackedBy(callback: t.Function, { tree, types }: Survey): t.Expression[] {
  const nodes = reach(callback, tree, 'now')
  const pause = nodes.find((node) => t.isAwaitExpression(node))
  const tracked = pause
    ? nodes.slice(0, nodes.indexOf(pause) + reach(pause, tree, 'now').length)
    : nodes
  const written = tracked.flatMap((node) =>
    mutationAt(node) ? rootOf(mutationAt(node)!.target) : [],
  )
  const paths: t.Expression[] = []
  for (const node of tracked.filter(
    (next) => isReactive(variableOf(next)) && !written.includes(next),
  )) {
    const parent = tree.parent(node)
    const isCallee = (next?: t.Node) =>
      isCall(tree.parent(next)) && (tree.parent(next) as t.CallExpression).callee === next
    // Vue does not run an effect again for its own writes.
    if (isCallee(node) || written.some((target) => variableOf(target) === variableOf(node)))
      continue
    const isField =
      t.isMemberExpression(parent) &&
      !parent.computed &&
      !isCallee(parent) &&
      !may(types.of(node), 'null', 'unknown', 'array', 'string')
    const path = (isField ? parent : node) as t.Expression
    if (!paths.some((known) => isSame(known, path))) paths.push(clone(path))
  }
  return paths.filter(
    (path) => !isMember(path) || !paths.some((other) => isSame(other, path.object)),
  )
}

/** Every copy is a new value to React, so a shallow watcher would fire for changes that Vue's ignores. */
export function checkDepth(
  source: t.Expression,
  isDeep: boolean,
  callback: t.Function,
  unit: Unit,
  survey: WatchSurvey,
): void {
  if (
    isPrimitive(survey.types.of(source)) ||
    variableOf(source)?.role === 'derived' ||
    !isPath(source)
  )
    return
  const { places, changed } = survey.mutations()
  const [watched] = places.of(source)
  const isInside = ({ root, steps }: Place) =>
    root === watched!.root && watched!.steps.every(({ key }, depth) => steps[depth]?.key === key)
  if (!watched || !changed.some(isInside)) return
  if (!isDeep)
    unit.source.manual(
      source,
      'Vue runs this watcher only when the whole value is replaced, but in React a change inside it is a new value too.',
      'watchers',
      'watch',
    )
  else if (callback.params[1] && mentions(callback.body, variableOf(callback.params[1])))
    unit.source.manual(
      source,
      'After a change in place Vue gives the same object as the old value, and React gives the real one.',
      'watchers',
      'watch',
    )
}
