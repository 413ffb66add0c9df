import { nanoid } from 'nanoid'
import type { Theme } from '../browser/theme'
import type { Direction, Filter, Network, StorageStatus } from './state'
import type { TaskList } from './task'

/** Plain JSON, so it can be logged, replayed or handed to another store. */
type Action<Type extends string, Payload> = { readonly type: Type; readonly payload: Payload }

function action<Type extends string, Payload>(type: Type, payload: Payload): Action<Type, Payload> {
  return { type, payload }
}

/** Ids are made outside the reducer, so that one action gives every store the same result. */
export const createId = (): string => nanoid(10)

export const taskAdded = (title: string, id: string = createId()) =>
  action('tasks/added', { id, title })
export const taskToggled = (id: string) => action('tasks/toggled', { id })
/** A blank title deletes the task. */
export const taskRenamed = (id: string, title: string) => action('tasks/renamed', { id, title })
export const taskRemoved = (id: string) => action('tasks/removed', { id })
/** Moves a task past its nearest neighbour among the tasks on show. */
export const taskMoved = (id: string, direction: Direction) =>
  action('tasks/moved', { id, direction })
export const allToggled = (completed: boolean) => action('tasks/allToggled', { completed })
export const completedCleared = () => ({ type: 'tasks/completedCleared' }) as const
export const tasksGenerated = (count: number, batchId: string = createId()) =>
  action('tasks/generated', { count, batchId })
/** `note` is something more to tell the user about where the tasks came from. */
export const tasksImported = (tasks: TaskList, note?: string) =>
  action('tasks/imported', { tasks, ...(note ? { note } : {}) })
export const importFailed = (message: string) => action('tasks/importFailed', { message })
export const listReplaced = (tasks: TaskList) => action('tasks/replaced', { tasks })

export const undone = () => ({ type: 'history/undone' }) as const
export const redone = () => ({ type: 'history/redone' }) as const

export const filterChanged = (filter: Filter) => action('view/filterChanged', { filter })
export const searchChanged = (search: string) => action('view/searchChanged', { search })
export const themeChanged = (theme: Theme) => action('view/themeChanged', { theme })
export const noticeDismissed = () => ({ type: 'view/noticeDismissed' }) as const
export const editInterrupted = (text: string) => action('view/editInterrupted', { text })

export const networkChanged = (network: Network) => action('load/networkChanged', { network })
export const loadStarted = (requestId: string) => action('load/started', { requestId })
export const loadSucceeded = (requestId: string, tasks: TaskList, note?: string) =>
  action('load/succeeded', { requestId, tasks, ...(note ? { note } : {}) })
export const loadFailed = (requestId: string, message: string) =>
  action('load/failed', { requestId, message })
export const loadCancelled = () => ({ type: 'load/cancelled' }) as const

/** The list as another tab left it. Unlike `listReplaced`, it is not this tab's to undo. */
export const tasksSynced = (tasks: TaskList) => action('storage/synced', { tasks })
export const storageChecked = (status: StorageStatus) => action('storage/checked', status)
export const originalDiscarded = () => ({ type: 'storage/originalDiscarded' }) as const

export type TaskAction = ReturnType<
  | typeof taskAdded
  | typeof taskToggled
  | typeof taskRenamed
  | typeof taskRemoved
  | typeof taskMoved
  | typeof allToggled
  | typeof completedCleared
  | typeof tasksGenerated
  | typeof tasksImported
  | typeof importFailed
  | typeof listReplaced
  | typeof undone
  | typeof redone
  | typeof filterChanged
  | typeof searchChanged
  | typeof themeChanged
  | typeof noticeDismissed
  | typeof editInterrupted
  | typeof networkChanged
  | typeof loadStarted
  | typeof loadSucceeded
  | typeof loadFailed
  | typeof loadCancelled
  | typeof tasksSynced
  | typeof storageChecked
  | typeof originalDiscarded
>
