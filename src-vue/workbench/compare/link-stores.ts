import { stopAll, type Stop } from '../../../shared/helpers/emitter'
import {
  FRAMEWORKS,
  twinOf,
  type Framework,
  type PerFramework,
} from '../../../shared/helpers/framework'
import type { TaskAction } from '../../../shared/tasks/actions'
import type { StoreHandle } from '../../../shared/tasks/handle'

export interface Link {
  /** True while an action is crossing from one store to the other. */
  readonly isRelaying: boolean
  /** Each store passes an action through this just before its reducer, and takes what it returns. */
  admit(side: Framework, action: TaskAction): TaskAction
  stop: Stop
}

/**
 * Gives each action to both stores, once and in the same order. Only actions cross, never state.
 * `prompt` gets the first chance, to make the other side dispatch the action itself.
 */
export function linkStores(
  stores: PerFramework<StoreHandle>,
  onError: (framework: Framework, error: unknown) => void,
  prompt: (source: Framework) => void = () => {},
): Link {
  let isRelaying = false
  /** An action that one store has had, and the store that has yet to. */
  let owed: { action: TaskAction; to: Framework } | undefined
  let repeated: TaskAction | undefined

  function relay(): void {
    if (!owed) return
    const { action, to } = owed
    owed = undefined
    repeated = action
    isRelaying = true
    try {
      stores[to].dispatch(action)
    } catch (error) {
      onError(to, error)
    } finally {
      isRelaying = false
      repeated = undefined
    }
  }

  function follow(source: Framework, action: TaskAction): void {
    if (action === repeated) return void (repeated = undefined)
    relay()
    owed = { action, to: twinOf(source) }
    try {
      prompt(source)
    } finally {
      relay()
    }
  }

  const stops = FRAMEWORKS.map((side) => stores[side].onAction((action) => follow(side, action)))
  return {
    get isRelaying() {
      return isRelaying
    },
    admit(side, action) {
      if (owed?.to !== side) return action
      if (owed.action.type !== action.type) {
        relay()
        return action
      }
      // The same action but for any id that was made for it, which must be the first one's.
      repeated = owed.action
      owed = undefined
      return repeated
    },
    stop: stopAll(...stops),
  }
}
