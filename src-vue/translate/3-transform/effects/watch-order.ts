// Vue runs watchers in the order their sources changed, each once a tick. React runs effects in the
// order they are written, once a render. This flags the pairs for which that shows.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { conflict, footprintOf, overlap, rootsRead, writesInOrder } from '../../2-analyse/footprint'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { reach } from '../../2-analyse/reach'
import { showsTwice } from '../../2-analyse/repeats'
import { surveyOf } from '../../2-analyse/survey'
import { isAlike, isCall } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { isPrimitive } from '../../syntax/type'
import { variableOf, type Variable } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'
import { listOf, sourcesOf } from './previous'

export function checkWatcherOrder(unit: Unit): void {
  const effects = unit.effects.filter(({ kind }) => kind === 'watch')
  if (effects.length < 2) return
  const survey = surveyOf(unit)
  const { tree } = survey
  const places = new PlaceFinder(unit, survey)
  const watchers = effects.map((effect) => ({
    effect,
    sources: new Set(sourcesOf(effect).flatMap((source) => [...rootsRead(source, tree)])),
    ...footprintOf(effect.callback, tree, places),
  }))
  const ticks = findAll(unit.block, t.isFunction).map((routine) =>
    writesInOrder(routine, tree, places),
  )
  const mounts = unit.effects
    .filter(({ kind }) => kind === 'mount')
    .map(({ callback }) => footprintOf(callback, tree, places))
  const firstIn = (tick: Variable[], sources: Set<Variable>) =>
    tick.findIndex((variable) => sources.has(variable))
  const isInput = (sources: Set<Variable>) => [...sources].some(({ role }) => role === 'input')

  for (const [index, later] of watchers.entries())
    for (const earlier of watchers.slice(0, index)) {
      if (
        earlier.effect.isImmediate &&
        overlap(earlier.writes, later.sources) &&
        !onlyCopies(later.effect, unit, tree)
      )
        unit.source.manual(
          later.effect.call,
          'In Vue the watcher above has run before this one starts. In React it runs later, so this one runs for its first change too.',
          'watch-patterns',
          'watch',
        )
      const isWokenAtStart = later.effect.isImmediate && overlap(later.writes, earlier.sources)
      if (isWokenAtStart && mounts.some((mount) => conflict(earlier, mount)))
        unit.source.manual(
          earlier.effect.call,
          'An immediate watcher below wakes this one. Vue runs it before `onMounted` and React after, and they touch the same state.',
          'watch-patterns',
          'watch',
        )
      const together = ticks.filter(
        (tick) => firstIn(tick, earlier.sources) >= 0 && firstIn(tick, later.sources) >= 0,
      )
      if (
        together.length === 0 &&
        !overlap(earlier.sources, later.sources) &&
        !(isInput(earlier.sources) && isInput(later.sources))
      )
        continue
      const wakes = overlap(earlier.writes, later.sources)
      if (!wakes && !conflict(earlier, later) && !overlap(later.writes, earlier.sources)) continue
      earlier.effect.isOrdered = later.effect.isOrdered = true
      const isRepeatSeen = wakes && !onlyCopies(later.effect, unit, tree)
      // The order in which another file changes its values is out of sight, as is that of the parts of an object.
      const sharesObject = [...earlier.sources].some(
        (source) => later.sources.has(source) && !isPrimitive(survey.types.ofVariable(source)),
      )
      const isUnknown =
        (isInput(earlier.sources) || isInput(later.sources) || sharesObject) &&
        !isAlike(listOf(sourcesOf(earlier.effect)), listOf(sourcesOf(later.effect)))
      const isReversed =
        isUnknown ||
        together.some(
          (tick) =>
            firstIn(tick, later.sources) <
            tick.findLastIndex((variable) => earlier.sources.has(variable)),
        )
      if (isRepeatSeen)
        unit.source.manual(
          later.effect.call,
          'The watcher above changes what this one watches, in the same tick. Vue runs this once, and React twice: make both changes in the handler.',
          'watch-patterns',
          'watch',
        )
      else if (isReversed)
        unit.source.manual(
          later.effect.call,
          'Vue runs this watcher before the one above when its source changes first, but React always runs it after, and they touch the same state.',
          'watch-patterns',
          'watch',
        )
    }
}

/** A run with passing values leaves nothing that the next run does not overwrite. */
function onlyCopies({ callback }: Effect, unit: Unit, tree: Tree): boolean {
  const isStep = (node: t.Node) =>
    t.isConditional(node) ||
    t.isAwaitExpression(node) ||
    (isCall(node) && !tree.functionOf(variableOf(node.callee)) && !isPure(node, tree))
  return (
    callback.params.length < 2 &&
    showsTwice(callback, unit, tree).length === 0 &&
    !reach(callback, tree, 'ever').some(isStep)
  )
}
