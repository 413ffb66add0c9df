import type { Theme } from '../browser/theme'
import type { Change } from './change'
import type { TaskList } from './task'

export type Filter = 'all' | 'active' | 'completed'
export type Direction = 'up' | 'down'
export type Network = 'normal' | 'slow' | 'failing'

export type Load =
  | { readonly status: 'idle' }
  | { readonly status: 'loading'; readonly requestId: string }
  | { readonly status: 'failed'; readonly message: string }

export interface Notice {
  readonly tone: 'info' | 'error'
  readonly text: string
  /** The text of edits that ended before they could be saved. It outlasts other notices. */
  readonly kept?: string
}

export interface StorageStatus {
  /** Why changes are not being saved. */
  readonly problem: string | null
  /** Stored text that could not be read in full, exactly as it was found. */
  readonly original: string | null
}

export interface TasksState {
  readonly tasks: TaskList
  /** What Undo and Redo would take back or do again; the next one is last. */
  readonly past: readonly Change[]
  readonly future: readonly Change[]
  readonly filter: Filter
  readonly search: string
  readonly theme: Theme
  readonly network: Network
  readonly load: Load
  readonly notice: Notice | null
  readonly storage: StorageStatus
}

export const initialState: TasksState = {
  tasks: [],
  past: [],
  future: [],
  filter: 'all',
  search: '',
  theme: 'light',
  network: 'normal',
  load: { status: 'idle' },
  notice: null,
  storage: { problem: null, original: null },
}
