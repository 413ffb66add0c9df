// What the two live apps are connected to: each other, the saved list or a scratch copy, the URL.
import { shallowReactive } from 'vue'
import { stopAll, type Stop } from '../../../shared/helpers/emitter'
import { perFramework, twinOf, type Framework } from '../../../shared/helpers/framework'
import { initialState, loadCancelled, tasksReducer } from '../../../shared/tasks'
import type { TaskAction, TaskList, TasksState } from '../../../shared/tasks'
import { followPageTheme, leadPageTheme } from '../../../shared/tasks/browser/theme'
import { syncFilterWithUrl, type Address } from '../../../shared/tasks/browser/url'
import { abortFetch } from '../../../shared/tasks/samples'
import { openSaving } from '../../../shared/tasks/saving'
import { relinkedState } from '../../../shared/tasks/saving/relink'
import * as scratch from '../../../shared/tasks/saving/scratch'
import { isSameList } from '../../../shared/tasks/task'
import { pageTheme } from '../../../shared/browser/theme'
import { chooseFlavour, loadFlavour, type Flavour } from './apps'
import { readHalfDone, redoHalfDone } from './half-done'
import { createPair, restartBoth, type Pair, type States, type Witness } from './pair'

export const STARTERS: TaskList = [
  { id: 'starter-1', title: 'Learn Vue', completed: true },
  { id: 'starter-2', title: 'Learn React', completed: false },
  { id: 'starter-3', title: 'Build something with both', completed: false },
]

/** While unlinked: the linked state that was set aside, and the list the copies were made from. */
interface Unlinked {
  parked: TasksState
  base: TaskList
}

interface Mode {
  unlinked: Unlinked | null
  flavour: Flavour
  /** Nothing is stored during a rehearsal, and the user's own apps wait here. */
  rehearsal: { states: States; unlinked: Unlinked | null; flavour: Flavour } | null
}

export interface Desk {
  readonly pair: Pair
  readonly mode: Readonly<Mode>
  unlink(): void
  listsDiffer(): boolean
  /** Throws, and stays unlinked, if the list would be past its limits. */
  link(keep: Framework): void
  restart(framework: Framework): void
  /** Starts the React app again. Rejects, and changes nothing, if that flavour cannot be loaded. */
  setFlavour(flavour: Flavour): Promise<void>
  /** Starts both apps, linked, on throwaway tasks. */
  rehearse(tasks: TaskList): void
  endRehearsal(): void
}

export function createDesk(address: Address, witness: Witness): Desk {
  /** A state made fit to start an app with now: the page's filter and theme, and no request. */
  function resumed(state: TasksState): TasksState {
    abortFetch(state.load)
    const filter = address.read() ?? state.filter
    return { ...tasksReducer(state, loadCancelled()), filter, theme: pageTheme() }
  }

  const saving = openSaving(STARTERS)
  const saved = resumed({ ...initialState, tasks: saving.tasks, storage: saving.storage })
  const copies = scratch.loadScratch()

  const mode = shallowReactive<Mode>({
    unlinked: copies ? { parked: saved, base: copies.base } : null,
    flavour: 'memo',
    rehearsal: null,
  })
  const pair = createPair(
    perFramework((side) => (copies ? { ...saved, tasks: copies[side] } : saved)),
    witness,
  )

  function saveScratch({ base }: Unlinked): Stop {
    const stores = pair.stores()
    // The damaged original is in the saved list's storage, which no store is connected to now.
    const passOnDiscard = ({ type }: TaskAction): void => {
      if (type === 'storage/originalDiscarded') saving.discardOriginal()
    }
    return stopAll(
      scratch.keepScratchSaved(stores, base),
      stores.vue.onAction(passOnDiscard),
      stores.react.onAction(passOnDiscard),
    )
  }

  function connect(): Stop {
    const stores = pair.stores()
    const stops = [syncFilterWithUrl([stores.vue, stores.react], address)]
    if (mode.unlinked) {
      stops.push(followPageTheme(stores.vue), followPageTheme(stores.react))
      if (!mode.rehearsal) stops.push(saveScratch(mode.unlinked))
    } else {
      // Saving stops first, so that what its last run finds still crosses the link.
      if (!mode.rehearsal) stops.push(saving.connect(stores.vue))
      stops.push(pair.link(), followPageTheme(stores.vue), leadPageTheme(stores.vue))
    }
    return stopAll(...stops)
  }

  let disconnect = connect()
  /** The last flavour asked for, which may still be loading. */
  let wanted = mode.flavour

  function rewire(change: () => void): void {
    // Once the connections change, a reply could reach one store and not the other.
    for (const store of Object.values(pair.stores())) {
      const { load } = store.getState()
      abortFetch(load)
      if (load.status === 'loading') store.dispatch(loadCancelled())
    }
    disconnect()
    change()
    disconnect = connect()
  }

  function applyFlavour(flavour: Flavour): void {
    mode.flavour = wanted = flavour
    chooseFlavour(flavour)
  }

  function restart(framework: Framework): void {
    // Linked, the other side is the same, and did not just fail.
    const model = mode.unlinked ? framework : twinOf(framework)
    const halfDone = readHalfDone(pair.apps[model].element)
    rewire(() => pair.restart(framework, pair.states()[model]))
    void redoHalfDone(pair.apps[framework].element, halfDone)
  }

  /** A rehearsal has no storage behind it, so its parked list stands in. */
  const savedList = (parked: TasksState): TaskList =>
    mode.rehearsal ? parked.tasks : saving.stored()

  function link(keep: Framework): void {
    const { base, parked: stale } = mode.unlinked!
    const parked = mode.rehearsal ? stale : saving.refresh(stale)
    mode.unlinked = { base, parked }
    const lists = { base, ...perFramework((side) => pair.states()[side].tasks) }
    const linked = relinkedState(resumed(parked), savedList(parked), lists, keep)
    rewire(() => {
      mode.unlinked = null
      restartBoth(pair, { vue: linked, react: linked })
    })
    if (!mode.rehearsal) scratch.clearScratch()
  }

  return {
    pair,
    mode,
    link,
    restart,
    unlink() {
      rewire(() => {
        const parked = pair.states().vue
        mode.unlinked = { parked, base: savedList(parked) }
      })
    },
    listsDiffer: () => !isSameList(pair.states().vue.tasks, pair.states().react.tasks),
    async setFlavour(flavour) {
      wanted = flavour
      await loadFlavour(flavour)
      if (wanted !== flavour) return
      applyFlavour(flavour)
      restart('react')
    },
    rehearse(tasks) {
      rewire(() => {
        const { unlinked, flavour } = mode
        mode.rehearsal ??= { states: pair.states(), unlinked, flavour }
        mode.unlinked = null
        applyFlavour('memo')
        restartBoth(
          pair,
          perFramework(() => resumed({ ...initialState, tasks })),
        )
      })
    },
    endRehearsal() {
      rewire(() => {
        const { states, unlinked, flavour } = mode.rehearsal!
        Object.assign(mode, { unlinked, rehearsal: null })
        applyFlavour(flavour)
        restartBoth(
          pair,
          perFramework((side) => resumed(states[side])),
        )
      })
    },
  }
}
