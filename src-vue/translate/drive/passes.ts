// The order of the passes that turn a setup function, which runs once and changes its variables,
// into a component or a hook, which runs at each render.
import type { Unit } from '../1-read/unit'
import { answerChildren } from '../3-transform/component/answer-children'
import { returnEarly } from '../3-transform/component/early-returns'
import { adoptWatchersHelpers } from '../3-transform/effects/adopt'
import { chooseWatcherForms } from '../3-transform/effects/choose-form'
import { makeEffectEvents } from '../3-transform/effects/effect-events'
import { keepIdentities } from '../3-transform/effects/identity'
import { findLoadingWatchers, ignoreLateReplies } from '../3-transform/effects/late-replies'
import { liftLateWatchers } from '../3-transform/effects/late-watchers'
import { readLifecycle } from '../3-transform/effects/lifecycle'
import { mergeMountWithWatchers } from '../3-transform/effects/merge-mount'
import { replaceNextTick } from '../3-transform/effects/next-tick'
import { inlineRecalculations } from '../3-transform/effects/recalculations'
import { guardEffects } from '../3-transform/effects/repeat'
import { turnSwitchesIntoCleanups } from '../3-transform/effects/switches'
import { settleDepth } from '../3-transform/effects/watch-depth'
import { checkWatcherOrder } from '../3-transform/effects/watch-order'
import { readWatchers } from '../3-transform/effects/watchers'
import { writeEffects } from '../3-transform/effects/write-effects'
import { librariesOf } from '../3-transform/library'
import { copyOnWrite } from '../3-transform/mutations/copy-on-write'
import { unmaskLoops } from '../3-transform/mutations/disguised-loops'
import { flagHeldObjects } from '../3-transform/mutations/held-objects'
import { normalizeWrites } from '../3-transform/mutations/normalize'
import { suspendOnAwaits } from '../3-transform/setup/awaits'
import { dropRenames } from '../3-transform/setup/computed'
import { moveWritesOutOfComputeds } from '../3-transform/setup/computed-writes'
import type { Reader } from '../3-transform/setup/declarations'
import { dropUnused } from '../3-transform/setup/drop-unused'
import { flagEscapedRefs } from '../3-transform/setup/escaped-refs'
import { forwardCallbacks } from '../3-transform/setup/forward-callbacks'
import { followFoundItems } from '../3-transform/setup/found-items'
import { deferRiskyComputeds } from '../3-transform/setup/lazy-computeds'
import { openLocalObjects } from '../3-transform/setup/local-objects'
import { openLocalRefs } from '../3-transform/setup/local-refs'
import { foldMountIntoInitials } from '../3-transform/setup/mount-initials'
import { putInOrder } from '../3-transform/setup/order'
import { dropOtherNames } from '../3-transform/setup/other-names'
import { keepPlainVariables } from '../3-transform/setup/plain-variables'
import { moveSetupEffects } from '../3-transform/setup/setup-effects'
import { injectionReader } from '../3-transform/sharing/context'
import { hookReader } from '../3-transform/sharing/hook-calls'
import { inlineForwarders } from '../3-transform/state/forwarders'
import { lowerState } from '../3-transform/state/state'

const PASSES: ((unit: Unit) => void)[] = [
  // What runs once.
  (unit) => librariesOf(unit.source).forEach((library) => library.statements?.(unit)),
  dropOtherNames,
  liftLateWatchers,
  suspendOnAwaits,
  openLocalRefs,
  openLocalObjects,
  forwardCallbacks,
  answerChildren,
  moveSetupEffects,
  // Watchers and lifecycle hooks become effects, still in Vue's terms.
  moveWritesOutOfComputeds,
  inlineRecalculations,
  readWatchers,
  turnSwitchesIntoCleanups,
  mergeMountWithWatchers,
  foldMountIntoInitials,
  (unit) => unit.effects.forEach(({ callback }) => makeEffectEvents(callback, unit)),
  readLifecycle,
  flagEscapedRefs,
  followFoundItems,
  keepPlainVariables,
  deferRiskyComputeds,
  // Each write becomes a statement, so that watchers can be placed against it.
  unmaskLoops,
  normalizeWrites,
  chooseWatcherForms,
  settleDepth,
  checkWatcherOrder,
  guardEffects,
  adoptWatchersHelpers,
  findLoadingWatchers,
  // Changes in place become assignments, and assignments become calls of setters.
  flagHeldObjects,
  copyOnWrite,
  replaceNextTick,
  lowerState,
  (unit) => unit.finishers.forEach((finish) => finish()),
  // Effects get their React form, now that their dependencies are known.
  ignoreLateReplies,
  keepIdentities,
  writeEffects,
  inlineForwarders,
  dropRenames,
  dropUnused,
  putInOrder,
  returnEarly,
]

export function lowerUnit(unit: Unit): void {
  for (const pass of PASSES) pass(unit)
}

/** Those who may take a top-level `const x = something()`, in the order they are asked. */
export function readersOf(unit: Unit): Reader[] {
  const libraries = librariesOf(unit.source)
  for (const library of libraries) library.open?.(unit)
  return [
    ...libraries.flatMap((library) => library.reader?.(unit) ?? []),
    injectionReader(unit),
    hookReader(unit),
  ]
}
