// First, because it must patch the JSX runtime before any React component loads.
import * as reactTrace from '../../../src-react/trace'
import type { PiniaPlugin } from 'pinia'
import { listen, stopAll, type Stop } from '../../../shared/helpers/emitter'
import type { Framework } from '../../../shared/helpers/framework'
import type { TaskAction, TasksState } from '../../../shared/tasks'
import type { MountedApp, MountOptions } from '../../../shared/tasks/handle'
import type { Recorder } from '../../../shared/trace/events'
import type { ReducerProbeOptions } from '../../../shared/trace/store-probe'
import { mount as mountReact } from '../../../src-react/tasks/mount'
import { mount as mountVue } from '../../tasks/mount'
import * as vueTrace from '../../trace'
import { instrumentComponents } from './components'

instrumentComponents()
let mountFlavour = mountReact

/** A running task manager. It lives in its own element, which a pane shows or sets aside. */
export interface PaneApp extends MountedApp {
  element: HTMLElement
}

export interface Tracing {
  record: Recorder
  isLinked: () => boolean
  /** Sees each action before the reducer does, and returns the one to use. */
  admit: (action: TaskAction) => TaskAction
}

interface Options extends MountOptions {
  tracing?: Tracing
}

/** Every change to the list also changes the undo stacks, which would only be noise in a diff. */
function probeOptions({ isLinked }: Tracing): ReducerProbeOptions {
  return { isLinked, select: (state) => ({ ...(state as TasksState), past: null, future: null }) }
}

const admitInPinia =
  ({ admit }: Tracing): PiniaPlugin =>
  ({ store }) =>
    void store.$onAction(({ name, args }) => {
      if (name === 'dispatch') args[0] = admit(args[0] as TaskAction)
    })

function startVue(element: HTMLElement, { tracing, ...options }: Options): MountedApp {
  return mountVue(element, {
    ...options,
    plugins: tracing && [vueTrace.traceInstrumented(tracing.record)],
    piniaPlugins: tracing && [
      admitInPinia(tracing),
      vueTrace.probeReducerStore(tracing.record, probeOptions(tracing)),
    ],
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
  const { store, unmount } = mountFlavour(element, {
    ...options,
    middleware: tracing && [
      reactTrace.admitWith(tracing.admit),
      reactTrace.probeRedux(tracing.record, probeOptions(tracing)),
    ],
  })
  return { store, unmount: stopAll(unmount, ...stops) }
}

export function startApp(framework: Framework, options: Options): PaneApp {
  const element = document.createElement('div')
  element.className = 'app-root'
  return { element, ...(framework === 'vue' ? startVue : startReact)(element, options) }
}

/** How the React app saves renders: by its own `memo`, not at all, or by React Compiler. */
export type Flavour = 'memo' | 'plain' | 'compiled'

let mountCompiled: typeof mountReact | undefined

export async function loadFlavour(flavour: Flavour): Promise<void> {
  if (flavour !== 'compiled' || mountCompiled) return
  const { mount, ...components } = await import('virtual:compiled-tasks')
  for (const [name, component] of Object.entries(components)) reactTrace.instrument(component, name)
  mountCompiled = mount
}

/** For React apps that start from now on. The flavour must have been loaded. */
export function chooseFlavour(flavour: Flavour): void {
  reactTrace.skipMemo(flavour === 'plain')
  mountFlavour = flavour === 'compiled' ? mountCompiled! : mountReact
}
