// What differs between two runs of the original cannot be held against a port.
import { differencesAt } from './differences'
import type { Difference } from './differences/difference'
import type { Run } from './script'

export interface Steadiness {
  /** Notes what differs between two runs of one script, from the step with this number on. */
  learn(first: Run, second: Run, from: number): void
  isSteady(difference: Difference): boolean
  /** One difference for each part that is left out. */
  readonly leftOut: Difference[]
  /** Whether nothing that the original showed at the start was the same twice. */
  readonly isHopeless: boolean
}

export function createSteadiness(): Steadiness {
  const spots = new Set<string>()
  const places = new Map<string, Difference>()
  let isHopeless = false

  return {
    learn(first, second, from) {
      const length = Math.min(first.views.length, second.views.length)
      for (let index = from; index < length; index++) {
        const differences = differencesAt(first.views, second.views, index).filter(
          ({ kind }) => kind !== 'crash',
        )
        const named = new Set<number | undefined>()
        for (const difference of differences) {
          const { kind, place, sides } = difference
          for (const spot of difference.spots) spots.add(spot)
          if (!places.has(`${kind} ${place}`) && !named.has(sides[0].at ?? -1))
            places.set(`${kind} ${place}`, difference)
          named.add(sides[0].at)
        }
        const sights = [...first.views[index]!.screen.entries()].filter(([, { text }]) => text)
        if (index === 0) isHopeless = sights.length > 0 && sights.every(([at]) => named.has(at))
      }
    },
    isSteady: (difference) =>
      difference.spots.length === 0 || !difference.spots.every((spot) => spots.has(spot)),
    get leftOut() {
      return [...places.values()]
    },
    get isHopeless() {
      return isHopeless
    },
  }
}
