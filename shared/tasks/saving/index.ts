import { listen, stopAll, type Stop } from '../../helpers/emitter'
import { storageChecked, tasksSynced, type TaskAction } from '../actions'
import type { StoreHandle } from '../handle'
import { tasksReducer } from '../reducer'
import type { StorageStatus, TasksState } from '../state'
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
  /** For a state that is not connected: saves it, and adds what other tabs have done. */
  refresh(state: TasksState): TasksState
  stored(): TaskList
  discardOriginal(): void
}

function isFirstVisit(): boolean {
  try {
    return localStorage.getItem(TASKS_KEY) === null
  } catch {
    return true
  }
}

/** Firefox refuses a channel where storage is denied, and there is then nothing to keep in step. */
function openChannel(): EventTarget & Pick<BroadcastChannel, 'postMessage'> {
  try {
    return new BroadcastChannel(TASKS_KEY)
  } catch {
    return Object.assign(new EventTarget(), { postMessage() {} })
  }
}

/** Loads the saved tasks. `starters` are the list when nothing has ever been saved. */
export function openSaving(starters: TaskList = []): Saving {
  const tabs = openChannel()
  const saved = openSavedList(
    () => localStorage,
    (entry) => tabs.postMessage(entry),
  )
  // Even with no store connected: replaying an add without the delete that followed would undo it.
  listen<MessageEvent<JournalEntry>>(tabs, 'message', ({ data }) => saved.receive(data))
  const loaded = saved.sync(isFirstVisit() ? starters : [])

  /** Saves, and returns the actions that bring the state up to date. */
  function sync(state: TasksState): TaskAction[] {
    const { tasks, status } = saved.sync(state.tasks)
    const { problem, original } = state.storage
    const actions: TaskAction[] = []
    if (!isSameList(tasks, state.tasks)) actions.push(tasksSynced(tasks))
    if (status.problem !== problem || status.original !== original) {
      actions.push(storageChecked(status))
    }
    return actions
  }

  function connect(store: StoreHandle): Stop {
    let synced = store.getState().tasks
    const saving = deferSaving(() => {
      for (const action of sync(store.getState())) store.dispatch(action)
      synced = store.getState().tasks
    })

    // Another tab may have saved since the load.
    saving.schedule()
    return stopAll(
      store.onAction(({ type }) => {
        if (type === 'storage/originalDiscarded') saved.discardOriginal()
        else if (type === 'storage/synced' || store.getState().tasks === synced) return
        saving.schedule()
      }),
      listen(tabs, 'message', saving.schedule),
      listen<StorageEvent>(window, 'storage', ({ key }) => {
        if (key === null || key.startsWith(TASKS_KEY)) saving.schedule()
      }),
      // A page restored by Back has missed every storage event.
      listen(window, 'pageshow', saving.schedule),
      saving.stop,
    )
  }

  return {
    tasks: loaded.tasks,
    storage: loaded.status,
    connect,
    refresh: (state) => sync(state).reduce(tasksReducer, state),
    stored: saved.stored,
    discardOriginal: saved.discardOriginal,
  }
}
