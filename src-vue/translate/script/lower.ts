import { emitEffects } from '../effects/emit'
import { keepIdentities } from '../effects/identity'
import { readLifecycle } from '../effects/lifecycle'
import { replaceNextTick } from '../effects/next-tick'
import { guardEffects } from '../effects/repeat'
import { readWatchers } from '../effects/watchers'
import { normalizeWrites } from '../state/assignments'
import { lowerState } from '../state/lower'
import { copyOnWrite } from '../state/mutations'
import { deferRiskyComputeds, dropRenames } from './computed'
import { forwardCallbacks } from './forward'
import { flagEscapedRefs } from './leftovers'
import { putInOrder } from './order'
import { keepPlainVariables } from './plain-variables'
import { moveSetupEffects } from './setup-effects'
import type { Unit } from './unit'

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
  emitEffects(unit)
  dropRenames(unit)
  putInOrder(unit)
}
