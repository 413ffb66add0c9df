// First, because it must patch the JSX runtime before any React component loads.
import * as reactTrace from '../../../src-react/trace'
import { listen, stopAll, type Stop } from '../../../shared/helpers/emitter'
import type { Framework } from '../../../shared/helpers/framework'
import type { TasksState } from '../../../shared/tasks'
import type { MountedApp, MountOptions } from '../../../shared/tasks/handle'
import type { Recorder } from '../../../shared/trace/events'
import type { ReducerProbeOptions } from '../../../shared/trace/store-probe'
import { mount as mountReact } from '../../../src-react/tasks/mount'
import { mount as mountVue } from '../../tasks/mount'
import * as vueTrace from '../../trace'
import { instrumentComponents } from './components'

instrumentComponents()

/** A running task manager. It lives in its own element, which a pane shows or sets aside. */
export interface PaneApp extends MountedApp {
  element: HTMLElement
}

export interface Tracing {
  record: Recorder
  isLinked: () => boolean
}

interface Options extends MountOptions {
  tracing?: Tracing
}

/** Every change to the list also changes the undo stacks, which would only be noise in a diff. */
function probeOptions({ isLinked }: Tracing): ReducerProbeOptions {
  return { isLinked, select: (state) => ({ ...(state as TasksState), past: null, future: null }) }
}

function startVue(element: HTMLElement, { tracing, ...options }: Options): MountedApp {
  return mountVue(element, {
    ...options,
    plugins: tracing && [vueTrace.traceInstrumented(tracing.record)],
    piniaPlugins: tracing && [vueTrace.probeReducerStore(tracing.record, probeOptions(tracing))],
  })
}

/** React reports an error in an event handler to the window, with no word of where it came from. */
function catchHandlerErrors(element: HTMLElement, onError?: (error: unknown) => void): Stop {
  let current: Event | undefined
  return stopAll(
    ...['click', 'dblclick', 'input', 'change', 'keydown', 'submit', 'focusout', 'drop'].map(
      (type) => listen(element, type, (event) => (current = event), { capture: true }),
    ),
    listen<ErrorEvent>(window, 'error', ({ error }) => {
      if (current && current.eventPhase !== Event.NONE) onError?.(error)
    }),
  )
}

function startReact(element: HTMLElement, { tracing, ...options }: Options): MountedApp {
  const stops = [catchHandlerErrors(element, options.onError)]
  if (tracing) stops.push(reactTrace.traceInstrumented(element, tracing.record))
  const { store, unmount } = mountReact(element, {
    ...options,
    middleware: tracing && [reactTrace.probeRedux(tracing.record, probeOptions(tracing))],
  })
  return { store, unmount: stopAll(unmount, ...stops) }
}

export function startApp(framework: Framework, options: Options): PaneApp {
  const element = document.createElement('div')
  element.className = 'app-root'
  return { element, ...(framework === 'vue' ? startVue : startReact)(element, options) }
}

export const skipMemo = reactTrace.skipMemo
