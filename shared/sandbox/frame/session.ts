import { createEmitter, type Emitter } from '../../helpers/emitter'
import type { TraceEvent } from '../../trace/events'
import type { LogLine } from '../messages'
import type { Problem, Program } from '../program'
import { captureConsole } from './console'
import { prepareEnvironment } from './environment'
import { explainError, loadPack, loadProgram, nameInProgram, type Libraries } from './modules'
import { nextTask } from './post'
import type { Runtime, RuntimeContext } from './runtime'

/** A framework in a frame, and all that can be heard from it. Previews and checks both use one. */
export interface Session {
  libraries: Libraries
  logs: Emitter<[LogLine]>
  problems: Emitter<[Problem]>
  events: Emitter<[TraceEvent]>
  addPack(name: string, code: string): void
  /** Resolves once the app has rendered, or failed to. */
  start(program: Program): Promise<void>
  stop(): void
}

export function createSession(createRuntime: (context: RuntimeContext) => Runtime): Session {
  const logs = createEmitter<[LogLine]>()
  const problems = createEmitter<[Problem]>()
  const events = createEmitter<[TraceEvent]>()
  const names = new WeakMap<object, string | undefined>()
  let running: Program | undefined

  function fail(error: unknown): void {
    if (running) problems.emit(explainError(error, running))
  }

  prepareEnvironment()
  captureConsole(logs.emit)
  window.addEventListener('error', (event) => {
    event.preventDefault()
    if (event.message.startsWith('ResizeObserver')) return
    fail(event.error ?? event.message.replace(/^Uncaught /, ''))
  })
  window.addEventListener('unhandledrejection', (event) => {
    event.preventDefault()
    fail(event.reason)
  })

  const runtime = createRuntime({
    record: (event) => events.emit(event),
    ownName(code) {
      if (running && !names.has(code)) names.set(code, nameInProgram(code, running))
      return names.get(code)
    },
  })
  const libraries: Libraries = {}

  function addLibraries(added: Libraries): void {
    for (const [name, exports] of Object.entries(added)) {
      libraries[name] = { ...exports, ...runtime.probes?.[name]?.(exports), __esModule: true }
    }
  }
  addLibraries(runtime.libraries)

  function mount(program: Program): void {
    const exports = loadProgram(program, libraries)
    if (program.entry.startsWith('main.')) return
    const component = exports.default ?? exports.App
    if (component) return runtime.mount(component, document.querySelector('#app')!)
    problems.emit({
      file: program.entry,
      message: 'Export the component to show, with “export default”.',
    })
  }

  return {
    libraries,
    logs,
    problems,
    events,
    addPack: (name, code) => addLibraries(loadPack(name, code, libraries)),
    async start(program) {
      running = program
      try {
        mount(program)
      } catch (error) {
        fail(error)
      }
      // React renders in a task of its own, and runs the effects in another.
      for (let task = 0; task < 3; task++) await nextTask()
    },
    stop() {
      runtime.unmountAll()
      document.body.innerHTML = '<div id="app"></div>'
    },
  }
}
