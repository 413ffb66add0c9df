import type { Stop } from '../helpers/emitter'
import type { TaskAction } from './actions'
import type { TasksState } from './state'

/** A Pinia or Redux store as seen by code that knows neither: saving, the URL, the link. */
export interface StoreHandle {
  getState(): TasksState
  dispatch(action: TaskAction): void
  /** Calls the listener after the reducer has run. */
  onAction(listener: (action: TaskAction) => void): Stop
}

export interface MountOptions {
  initialState?: TasksState
  onError?: (error: unknown) => void
}

export interface MountedApp {
  store: StoreHandle
  unmount: Stop
}
