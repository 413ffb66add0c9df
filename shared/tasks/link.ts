import { stopAll, type Stop } from '../helpers/emitter'
import { FRAMEWORKS, twinOf, type Framework, type PerFramework } from '../helpers/framework'
import type { StoreHandle } from './handle'

export interface Link {
  /** True while an action is crossing from one store to the other. */
  readonly isRelaying: boolean
  stop: Stop
}

/** Hands each action from either store to the other, once. Only actions cross, never state. */
export function linkStores(
  stores: PerFramework<StoreHandle>,
  onError: (framework: Framework, error: unknown) => void,
): Link {
  let isRelaying = false
  const stops = FRAMEWORKS.map((source) =>
    stores[source].onAction((action) => {
      if (isRelaying) return
      isRelaying = true
      try {
        stores[twinOf(source)].dispatch(action)
      } catch (error) {
        onError(twinOf(source), error)
      } finally {
        isRelaying = false
      }
    }),
  )
  return {
    get isRelaying() {
      return isRelaying
    },
    stop: stopAll(...stops),
  }
}
