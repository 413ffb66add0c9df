// The page's end of a sandbox. The frame has an opaque origin, so its code cannot reach the page
// or its storage, and a policy that allows no request, so the page posts in all that it needs.
import { listen, stopAll } from '../helpers/emitter'
import type { Framework } from '../helpers/framework'
import { messageOf } from '../helpers/text'
import type { Theme } from '../browser/theme'
import { packsUsedBy, runtimeOf } from './libraries'
import {
  parseMessage,
  type CheckRequest,
  type FromFrame,
  type Job,
  type Outcome,
  type ToFrame,
} from './messages'
import { describeProblem, type Program } from './program'
import { rateLimit } from './rate-limit'

const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval'",
  "style-src 'unsafe-inline'",
  'img-src data: blob:',
  'font-src data:',
  "form-action 'none'",
  "base-uri 'none'",
].join('; ')

/** Runs the first message, which is the runtime. */
const BOOTSTRAP = `addEventListener('message', function boot({ source, data }) {
  if (source !== parent) return
  removeEventListener('message', boot)
  ;(0, eval)(data)
})`

/** The frame's own code is the same on both sides, so it is fetched apart from either runtime. */
const bootScript = (start: string, runtime: string): string =>
  `(() => {${start}\n${runtime}\nstart.startFrame(runtime.createRuntime)})()`

const MAX_MESSAGES_A_SECOND = 2000
const START_TIMEOUT_MS = 15_000
const CHECK_TIMEOUT_MS = 60_000

export interface FrameSetup {
  /** The text of a runtime (`vue`, `react`), of the frame's own code, or of a pack of libraries. */
  loadPack(name: string): Promise<string>
  css: string
  theme: Theme
}

export interface Frame {
  readonly element: HTMLIFrameElement
  /** A frame runs once. A second run would inherit the first one's timers and spent warnings. */
  run(program: Program, listener: (message: FromFrame) => void, job?: Job): void
  /** Sent once the program has been. */
  send(message: ToFrame): void
  configure(settings: Omit<Extract<ToFrame, { type: 'settings' }>, 'type'>): void
  destroy(): void
}

/** Adds a frame to the container, and starts loading its runtime at once. */
export function createFrame(
  container: Element,
  framework: Framework,
  { loadPack, css, theme }: FrameSetup,
  runtime: string = framework,
): Frame {
  const element = document.createElement('iframe')
  // Without `allow-forms` no submit event fires, and without `allow-modals` no `confirm` shows.
  element.setAttribute('sandbox', 'allow-scripts allow-forms allow-modals')
  element.srcdoc = `<!doctype html><html lang="en" data-theme="${theme}" class="${framework}">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>Preview</title>
<style>${css}</style><script>${BOOTSTRAP}</script><body>`

  let listener: ((message: FromFrame) => void) | undefined
  let watchdog: ReturnType<typeof setTimeout> | undefined
  const halt = (message: string): void => listener?.({ type: 'halted', problem: { message } })
  const post = (message: ToFrame | string): void => element.contentWindow?.postMessage(message, '*')

  const loaded = new Promise<void>((resolve) => {
    element.onload = () => {
      resolve()
      element.onload = () => halt('The code tried to leave its frame, which has no network.')
    }
  })
  let booted: Promise<void> | undefined
  const boot = (): Promise<void> =>
    (booted ??= Promise.all([loadPack('start'), loadPack(runtime), loaded]).then(
      ([start, script]) => post(bootScript(start, script)),
      (error: unknown) => {
        booted = undefined
        throw error
      },
    ))
  // `run` tries again and reports a failure. A spare frame that never runs has nobody to tell.
  boot().catch(() => {})

  const isFlood = rateLimit(MAX_MESSAGES_A_SECOND, 1000)
  const stopListening = listen<MessageEvent>(window, 'message', ({ source, data, timeStamp }) => {
    if (!source || source !== element.contentWindow) return
    if (isFlood(timeStamp)) return halt('The code flooded the page with messages.')
    const message = parseMessage(data)
    if (message?.type === 'started' || message?.type === 'checked') clearTimeout(watchdog)
    if (message) listener?.(message)
  })

  async function start(program: Program, job?: Job): Promise<void> {
    const names = [...packsUsedBy(program), !job ? 'link' : job === 'play' ? 'player' : 'checks']
    const packs = await Promise.all(
      names.map(async (name) => [name, await loadPack(name)] as const),
    )
    await boot()
    if (!listener) return
    post({ type: 'run', program, job, packs: Object.fromEntries(packs) })
    const timeout = job ? CHECK_TIMEOUT_MS : START_TIMEOUT_MS
    watchdog = setTimeout(() => halt('The code did not finish in time.'), timeout)
  }

  let started: Promise<void> | undefined
  container.append(element)
  return {
    element,
    run(program, onMessage, job) {
      listener = onMessage
      started = start(program, job).catch((error) => halt(messageOf(error)))
    },
    send: (message) => void started?.then(() => post(message)),
    configure: (settings) =>
      void boot().then(
        () => post({ type: 'settings', ...settings }),
        () => {},
      ),
    destroy: stopAll(stopListening, () => {
      listener = undefined
      clearTimeout(watchdog)
      element.remove()
    }),
  }
}

export function createHiddenFrame(
  framework: Framework,
  setup: FrameSetup,
  runtime?: string,
): Frame {
  const frame = createFrame(document.body, framework, setup, runtime)
  // Transparent and not hidden, because a hidden frame has no layout and so no visible text.
  frame.element.style.cssText =
    'position: fixed; top: 0; left: 0; width: 640px; height: 480px; opacity: 0'
  frame.element.inert = true
  return frame
}

/** Runs a suite on a program, out of sight. Rejects if the code has to be stopped. */
export function runChecks(
  program: Program,
  check: CheckRequest,
  setup: FrameSetup,
): Promise<Outcome[]> {
  const frame = createHiddenFrame(program.framework, setup, runtimeOf(program))
  return new Promise<Outcome[]>((resolve, reject) => {
    frame.run(
      program,
      (message) => {
        if (message.type === 'checked') resolve(message.outcomes)
        if (message.type === 'halted') reject(new Error(describeProblem(message.problem)))
      },
      check,
    )
  }).finally(frame.destroy)
}
