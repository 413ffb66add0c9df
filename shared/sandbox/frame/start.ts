import { watchInteractions } from '../../trace/interactions'
import { createLog } from '../../trace/log'
import type { RunSuite } from '../checks/run'
import type { ToFrame } from '../messages'
import type { Program } from '../program'
import { installApi, type Api } from './api'
import { simulateFocus } from './focus'
import { halt, post } from './post'
import { stopRenderLoops } from './render-loop'
import { stopRequestLoops } from './request-loop'
import type { Runtime, RuntimeContext } from './runtime'
import { createSession, type Session } from './session'

const STEPS_SHOWN = 12

async function preview(session: Session, program: Program, api: Api): Promise<void> {
  const log = createLog(() => post({ type: 'traced', steps: log.steps.slice(-STEPS_SHOWN) }))
  session.events.on(log.record)
  session.events.on(stopRenderLoops())
  Object.assign(api, { replies: program.replies, watch: stopRequestLoops(session.locate) })
  session.logs.on((line) => post({ type: 'logged', line }))
  session.problems.on((problem) => post({ type: 'failed', problem }))
  watchInteractions(log.begin)

  const reportHeight = (): void => post({ type: 'resized', height: document.body.offsetHeight })
  log.begin({ title: 'Started' })
  await session.start(program)
  reportHeight()
  new ResizeObserver(reportHeight).observe(document.body)
  post({ type: 'started' })
}

/** The frame's entry point: sets the framework up, then does what the page asks. */
export function startFrame(createRuntime: (context: RuntimeContext) => Runtime): void {
  const session = createSession(createRuntime)
  const api = installApi({ delay: 0, mode: 'steady' })

  async function handle(message: ToFrame): Promise<void> {
    if (message.type === 'settings') {
      if (message.theme) document.documentElement.dataset.theme = message.theme
      if (message.font)
        document.fonts.add(new FontFace('Tandem Inter', message.font, { weight: '100 900' }))
      Object.assign(api, message.api)
      return
    }
    const { program, packs, check } = message
    for (const [name, code] of Object.entries(packs)) session.addPack(name, code)
    if (!check) return preview(session, program, api)
    simulateFocus()
    session.dialogs.isUnattended = true
    const runSuite = session.libraries.checks!.runSuite as RunSuite
    post({ type: 'checked', outcomes: await runSuite(session, program, check) })
  }

  window.addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
    if (source === window.parent) handle(data).catch((error) => halt({ message: String(error) }))
  })
}
