// Where a watcher's sources are written, and whether its work can be done there.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { conflict, footprintOf, overlap, rootsRead, rootsWritten } from '../../2-analyse/footprint'
import { changesTo } from '../../2-analyse/places/changes'
import type { PlaceFinder } from '../../2-analyse/places/place-finder'
import { callOf, reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { surelyChanges } from '../../2-analyse/writes'
import { isCall, isMember, isSame, keyOf, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { isPrimitive } from '../../syntax/type'
import { isMarked, variableOf, type Variable } from '../../syntax/variable'
import { contains, containsOwn, findAll } from '../../syntax/walk'
import { sourcesOf } from './previous'

/** What can run after a node before Vue would flush, or nothing if that is out of sight. */
export function restOfTick(node: t.Node, unit: Unit, tree: Tree, depth = 0): t.Node[] | undefined {
  const routine = tree.functionAround(node)!
  const repeats = tree.lineage(node).some((next) => t.isLoop(next) && tree.isInside(next, routine))
  const isLate = containsOwn(
    routine.body,
    (next) =>
      t.isAwaitExpression(next) && (tree.canFollow(next, node) || tree.isInside(next, node)),
  )
  if (routine === unit.node || repeats || isLate || depth > 4) return undefined

  const rest = findAll(
    routine.body,
    (next) =>
      t.isStatement(next) &&
      tree.canFollow(node, next) &&
      !tree.canFollow(node, tree.parent(next)!),
  )
  const name = tree.nameOf(routine)
  for (const entry of name ? tree.uses(name) : [routine]) {
    const attribute = tree.parent(tree.parent(entry))
    const call = callOf(entry, tree)
    const isOneEvent =
      t.isJSXAttribute(attribute) &&
      /^on[A-Z]/.test(String(attribute.name.name)) &&
      !isMarked(attribute, 'inBursts') &&
      !isMarked(attribute, 'calledLate')
    const outer = call ? restOfTick(call, unit, tree, depth + 1) : isOneEvent ? [] : undefined
    if (!outer) return undefined
    rest.push(...outer)
  }
  return rest
}

export function sitesOf(
  effect: Effect,
  unit: Unit,
  survey: Survey,
  places: PlaceFinder,
): t.Node[] | undefined {
  const { tree } = survey
  const sites: t.Node[] = []
  for (const source of sourcesOf(effect)) {
    const root = variableOf(rootOf(source))
    if (root?.role !== 'state' || tree.uses(root).some((node) => isMarked(node, 'bareRef')))
      return undefined
    const { replacing, inPlace } = changesTo(source, unit, survey, places)
    const isExact = (write: t.Node) => t.isAssignmentExpression(write) && isSame(write.left, source)
    const isPrimitiveField = isMember(source) && isPrimitive(survey.types.of(source))
    // A field can also be reached under another name.
    const reachesField = (write: t.Node) =>
      !replacing.includes(write) && keyOf(mutationAt(write)!.target) === keyOf(source)
    if (
      !replacing.every(isExact) ||
      (isPrimitiveField && contains(unit.block, (node) => mutationAt(node) && reachesField(node)))
    )
      return undefined
    sites.push(...replacing, ...(effect.isDeep ? inPlace : []))
  }
  const isTestable = (write: t.Node) =>
    t.isExpressionStatement(tree.parent(write)) &&
    (t.isAssignmentExpression(write) ? keyOf(write.left) !== 'length' : surelyChanges(write, tree))
  return sites.length > 0 && sites.every(isTestable) ? sites : undefined
}

/** Running it straight after each write is the same as running it once the handler is done. */
export function canRunEarly(
  effect: Effect,
  sites: t.Node[],
  unit: Unit,
  tree: Tree,
  places: PlaceFinder,
): boolean {
  const own = footprintOf(effect.callback, tree, places)
  const sources = new Set(sourcesOf(effect).map((source) => variableOf(rootOf(source))!))
  const talks = (node: t.Node) =>
    reach(node, tree, 'now').some(
      (next) =>
        isCall(next) && (variableOf(next.callee)?.isProp || variableOf(next.callee)?.foreign),
    )
  const seen = { reads: new Set([...own.reads, ...sources]), writes: own.writes }
  const isIndependent = (node: t.Node) =>
    !conflict(seen, footprintOf(node, tree, places)) && !(talks(node) && talks(effect.callback))
  if (
    overlap(own.writes, sources) ||
    !sites.every((site) => restOfTick(site, unit, tree)?.every(isIndependent))
  )
    return false

  // A watcher that Vue runs first must not find this one's work done.
  const position = unit.effects.indexOf(effect)
  return unit.effects.every((other, index) => {
    if (other === effect || other.kind !== 'watch') return true
    const watched = new Set(sourcesOf(other).flatMap((source) => [...rootsRead(source, tree)]))
    const theirs = footprintOf(other.callback, tree, places)
    const alsoWritten = new Set(
      sites
        .flatMap((site) => [...writtenAround(site, tree, places)])
        .filter((variable) => !sources.has(variable)),
    )
    const runsFirst =
      overlap(watched, alsoWritten) || (index < position && overlap(watched, sources))
    return (
      !runsFirst || !conflict(seen, { ...theirs, reads: new Set([...theirs.reads, ...watched]) })
    )
  })
}

/** Everything that the handlers which lead to a node change. */
export function writtenAround(node: t.Node, tree: Tree, places: PlaceFinder): Set<Variable> {
  const routine = tree.functionAround(node)!
  const callers = tree.uses(tree.nameOf(routine)).filter((entry) => callOf(entry, tree))
  return new Set([
    ...rootsWritten(routine, tree, places),
    ...callers.flatMap((entry) => [...writtenAround(entry, tree, places)]),
  ])
}
