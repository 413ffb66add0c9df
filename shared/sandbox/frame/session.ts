import { createEmitter, type Emitter } from '../../helpers/emitter'
import type { TraceEvent } from '../../trace/events'
import { PUBLIC_IMAGES } from '../own-libraries'
import type { LogLine } from '../messages'
import { hasImport, type Place, type Problem, type Program } from '../program'
import type { TestResult } from '../testing/runner'
import { captureConsole } from './console'
import { installDialogs, type Dialogs } from './dialogs'
import { prepareEnvironment, resetCookies, type Departure } from './environment'
import { installFocus, type FrameFocus } from './focus'
import { loadPack, type Libraries } from './libraries'
import { nextTask } from './post'
import { loadProgram, nameInProgram } from './program'
import type { serveImages } from './public-images'
import type { Runtime, RuntimeContext } from './runtime'
import { explainError, placeInStack, placeOfCall } from './stack'
import { createStyler } from './styles'
import { prepareTests, showResults } from './tests'

export interface StartOptions {
  /** False makes React's StrictMode do nothing. */
  isStrict?: boolean
  /** Leaves the tests in a project of tests for `runTests`. */
  holdsTests?: boolean
}

/** A framework in a frame, and all that can be heard from it. Previews and checks both use one. */
export interface Session {
  libraries: Libraries
  logs: Emitter<[LogLine]>
  problems: Emitter<[Problem]>
  events: Emitter<[TraceEvent]>
  departures: Emitter<[Departure]>
  dialogs: Dialogs
  focus: FrameFocus
  router: Runtime['router']
  addPack(name: string, code: string): void
  /** The nearest line of the user's own code in a stack: by default, the caller's. */
  locate(stack?: string): Place | undefined
  /** Loads the program afresh, with these libraries in place of the real ones, and runs its tests. */
  runTests(standIns?: Libraries): Promise<TestResult[]>
  /** Resolves once the app has rendered, or failed to. */
  start(program: Program, options?: StartOptions): Promise<void>
  stop(): void
}

export function createSession(createRuntime: (context: RuntimeContext) => Runtime): Session {
  const logs = createEmitter<[LogLine]>()
  const problems = createEmitter<[Problem]>()
  const events = createEmitter<[TraceEvent]>()
  const departures = createEmitter<[Departure]>()
  const names = new WeakMap<object, string | undefined>()
  let running: Program | undefined

  function fail(error: unknown): void {
    if (running) problems.emit(explainError(error, running, runtime.ownerStack?.(error)))
  }

  // The user's own line can lie under many frames of a library.
  Error.stackTraceLimit = 50
  prepareEnvironment(departures.emit)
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
    record(event, _locate, handler) {
      const place = event.kind === 'event' && running && placeOfCall(running, handler)
      events.emit(place ? { ...event, place } : event)
    },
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

  const focus = installFocus()
  const setCss = createStyler()
  let stops = 0

  async function mount(program: Program, { holdsTests }: StartOptions): Promise<void> {
    setCss(program)
    ;(libraries[PUBLIC_IMAGES]?.serveImages as typeof serveImages | undefined)?.(program)
    if (program.isWhole) resetCookies()
    Object.assign(window, program.globals)
    document.body.innerHTML = program.html
    if (hasImport(program, '@testing-library/user-event')) focus.holdBack()
    const runTests = prepareTests(libraries)

    const stopsBefore = stops
    const exports = await loadProgram(program, libraries)
    if (stops !== stopsBefore) return
    if (program.kind === 'tests' && !holdsTests)
      void runTests!().then((results) => showResults(results, program))
    if (program.kind !== 'component') return
    const component = exports.default ?? exports.App
    const element =
      document.querySelector('#app, #root') ??
      document.body.appendChild(document.createElement('div'))
    if (component) return runtime.mount(component, element)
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
    departures,
    dialogs: installDialogs(),
    focus,
    router: runtime.router,
    addPack: (name, code) => addLibraries(loadPack(name, code, libraries)),
    locate: (stack = new Error().stack) => running && placeInStack(stack, running),
    async runTests(standIns) {
      const chosen = { ...libraries, ...standIns }
      const runTests = prepareTests(chosen)
      await loadProgram(running!, chosen)
      return runTests?.() ?? []
    },
    async start(program, options = {}) {
      running = program
      runtime.setStrict?.(options.isStrict ?? true, libraries)
      // Not awaited: a top-level `await` may be waiting for a clock that only the caller moves.
      mount(program, options).catch(fail)
      // React renders in a task of its own, and runs the effects in another.
      for (let task = 0; task < 3; task++) await nextTask()
    },
    stop() {
      stops++
      runtime.unmountAll()
      document.body.replaceChildren()
    },
  }
}
