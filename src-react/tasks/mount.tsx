import { isAction, type Middleware } from '@reduxjs/toolkit'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { createEmitter } from '../../shared/helpers/emitter'
import type { TaskAction } from '../../shared/tasks'
import { lookAfter } from '../../shared/tasks/browser/look-after'
import type { MountedApp, MountOptions } from '../../shared/tasks/handle'
import { createTasksStore } from './store'
import { TaskApp } from './TaskApp'

export interface Options extends MountOptions {
  middleware?: Middleware[]
}

export function mount(element: HTMLElement, options: Options = {}): MountedApp {
  const { initialState, onError, middleware = [] } = options

  // Tells the page about each action, for saving, the URL and the link.
  const actions = createEmitter<[TaskAction]>()
  const announce: Middleware = () => (next) => (action) => {
    const result = next(action)
    if (isAction(action)) actions.emit(action as TaskAction)
    return result
  }

  const store = createTasksStore(initialState, [...middleware, announce])

  const root = createRoot(element, { onUncaughtError: onError })
  // React would render a moment later. Callers expect the app at once, as with Vue's `mount`.
  flushSync(() =>
    root.render(
      <StrictMode>
        <Provider store={store}>
          <TaskApp />
        </Provider>
      </StrictMode>,
    ),
  )

  const handle = { getState: store.getState, dispatch: store.dispatch, onAction: actions.on }
  return lookAfter(element, handle, () => root.unmount())
}
