import type { Unit } from '../1-read/unit'
import { keepIdentities } from '../3-transform/effects/identity'
import { readLifecycle } from '../3-transform/effects/lifecycle'
import { replaceNextTick } from '../3-transform/effects/next-tick'
import { guardEffects } from '../3-transform/effects/repeat'
import { readWatchers } from '../3-transform/effects/watchers'
import { writeEffects } from '../3-transform/effects/write-effects'
import { librariesOf } from '../3-transform/library'
import { copyOnWrite } from '../3-transform/mutations/copy-on-write'
import { normalizeWrites } from '../3-transform/mutations/normalize'
import { deferRiskyComputeds, dropRenames } from '../3-transform/setup/computed'
import type { Reader } from '../3-transform/setup/declarations'
import { flagEscapedRefs } from '../3-transform/setup/escaped-refs'
import { forwardCallbacks } from '../3-transform/setup/forward-callbacks'
import { putInOrder } from '../3-transform/setup/order'
import { keepPlainVariables } from '../3-transform/setup/plain-variables'
import { moveSetupEffects } from '../3-transform/setup/setup-effects'
import { injectionReader } from '../3-transform/sharing/context'
import { hookReader } from '../3-transform/sharing/hook-calls'
import { lowerState } from '../3-transform/state/state'

/** From a function that runs once and changes its variables, to one that runs at each render. */
export function lowerUnit(unit: Unit): void {
  forwardCallbacks(unit)
  moveSetupEffects(unit)
  readWatchers(unit)
  readLifecycle(unit)
  flagEscapedRefs(unit)
  keepPlainVariables(unit)
  deferRiskyComputeds(unit)

  normalizeWrites(unit)
  copyOnWrite(unit)
  replaceNextTick(unit)
  guardEffects(unit)
  lowerState(unit)

  for (const finish of unit.finishers) finish()
  keepIdentities(unit)
  writeEffects(unit)
  dropRenames(unit)
  putInOrder(unit)
}

/** Those who may take a top-level `const x = something()`, in the order they are asked. */
export const readersOf = (unit: Unit): Reader[] => [
  ...librariesOf(unit.source).flatMap((library) => library.reader?.(unit) ?? []),
  injectionReader(unit),
  hookReader(unit),
]
