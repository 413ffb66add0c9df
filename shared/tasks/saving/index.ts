import { listen, stopAll, type Stop } from '../../emitter'
import { storageChecked, tasksSynced } from '../actions'
import type { StoreHandle } from '../handle'
import type { StorageStatus } from '../state'
import { isSameList, type TaskList } from '../task'
import { deferSaving } from './deferred'
import type { JournalEntry } from './journal'
import { openSavedList } from './saved-list'
import { TASKS_KEY } from './stored-list'

export interface Saving {
  tasks: TaskList
  storage: StorageStatus
  /** Keeps a store that started from `tasks` saved, and in step with other tabs. */
  connect(store: StoreHandle): Stop
}

function isFirstVisit(): boolean {
  try {
    return localStorage.getItem(TASKS_KEY) === null
  } catch {
    return true
  }
}

/** Loads the saved tasks. `starters` are the list when nothing has ever been saved. */
export function openSaving(starters: TaskList = []): Saving {
  let channel: BroadcastChannel | undefined
  const saved = openSavedList(
    () => localStorage,
    (entry) => channel?.postMessage(entry),
  )
  const loaded = saved.sync(isFirstVisit() ? starters : [])

  function connect(store: StoreHandle): Stop {
    let synced = store.getState().tasks
    const saving = deferSaving(() => {
      const state = store.getState()
      const { tasks, status } = saved.sync(state.tasks)
      if (!isSameList(tasks, state.tasks)) store.dispatch(tasksSynced(tasks))
      if (status.problem !== state.storage.problem || status.original !== state.storage.original) {
        store.dispatch(storageChecked(status))
      }
      synced = store.getState().tasks
    })

    const tabs = (channel = new BroadcastChannel(TASKS_KEY))
    // Another tab may have saved since the load.
    saving.schedule()
    return stopAll(
      store.onAction(({ type }) => {
        if (type === 'storage/originalDiscarded') saved.discardOriginal()
        else if (type === 'storage/synced' || store.getState().tasks === synced) return
        saving.schedule()
      }),
      listen<MessageEvent<JournalEntry>>(tabs, 'message', ({ data }) => {
        saved.receive(data)
        saving.schedule()
      }),
      listen<StorageEvent>(window, 'storage', ({ key }) => {
        if (key === null || key.startsWith(TASKS_KEY)) saving.schedule()
      }),
      // A page restored by Back has missed every storage event.
      listen(window, 'pageshow', saving.schedule),
      saving.stop,
      () => tabs.close(),
    )
  }

  return { tasks: loaded.tasks, storage: loaded.status, connect }
}
