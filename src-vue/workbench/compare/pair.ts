import { shallowReactive } from 'vue'
import { echo } from '../../../shared/helpers/echo'
import { stopAll, type Stop } from '../../../shared/helpers/emitter'
import {
  FRAMEWORKS,
  perFramework,
  type Framework,
  type PerFramework,
} from '../../../shared/helpers/framework'
import { mirrorSideBySide } from '../../../shared/mirror/side-by-side'
import type { TasksState } from '../../../shared/tasks'
import type { StoreHandle } from '../../../shared/tasks/handle'
import { linkStores, type Link } from './link-stores'
import { messageOf } from '../../../shared/helpers/text'
import type { Recorder } from '../../../shared/trace/events'
import { startApp, type PaneApp } from './apps'

export type States = PerFramework<TasksState>

export interface Witness {
  record: Recorder
  noteMissingTwin(follower: Framework): void
}

export interface Pair {
  readonly apps: PerFramework<PaneApp>
  readonly errors: PerFramework<string | null>
  stores(): PerFramework<StoreHandle>
  states(): States
  /** Starts one side again, from the given state. */
  restart(framework: Framework, state: TasksState): void
  /** Mirrors each gesture, and gives each action to both stores. */
  link(): Stop
}

/** The two live task managers. An error in one is kept to its own pane. */
export function createPair(initial: States, { record, noteMissingTwin }: Witness): Pair {
  const errors = shallowReactive<Pair['errors']>({ vue: null, react: null })
  let link: Link | undefined
  let isStopping = false

  function fail(framework: Framework, error: unknown): void {
    console.error(error)
    errors[framework] = messageOf(error)
  }

  function start(framework: Framework, initialState: TasksState): PaneApp {
    return startApp(framework, {
      initialState,
      onError: (error) => fail(framework, error),
      tracing: {
        record: (event, locate) => isStopping || record(event, locate),
        isLinked: () => link?.isRelaying ?? false,
        admit: (action) => link?.admit(framework, action) ?? action,
      },
    })
  }

  const apps = shallowReactive(perFramework((side) => start(side, initial[side])))
  const stores = (): PerFramework<StoreHandle> => perFramework((side) => apps[side].store)

  return {
    apps,
    errors,
    stores,
    states: () => perFramework((side) => apps[side].store.getState()),
    restart(framework, state) {
      // Tearing an app down is the workbench's doing, and says nothing about the framework.
      isStopping = true
      try {
        apps[framework].unmount()
      } catch {
        // An app that failed in the middle of a render may not unmount cleanly. It goes all the same.
      }
      isStopping = false
      errors[framework] = null
      apps[framework] = start(framework, state)
    },
    link() {
      const roots = perFramework((side) => apps[side].element)
      const stopMirror = mirrorSideBySide(roots, noteMissingTwin)
      link = linkStores(stores(), fail, (leader) => echo.catchUp?.(leader))
      return stopAll(stopMirror, link.stop)
    },
  }
}

export function restartBoth(pair: Pair, states: States): void {
  for (const side of FRAMEWORKS) pair.restart(side, states[side])
}
