import { isRegionShortcut, isSearchShortcut } from '../../browser/keyboard'
import { REPLIED } from '../../trace/events'
import { watchInteractions } from '../../trace/interactions'
import { createLog } from '../../trace/log'
import type { CreatePlayer } from '../behaviour/player'
import type { RunSuite } from '../checks/run'
import type { ToFrame } from '../messages'
import type { Program } from '../program'
import { installApi, type Api } from './api'
import type { StartLink } from './link'
import { halt, post } from './post'
import { stopRenderLoops } from './render-loop'
import { stopRequestLoops } from './request-loop'
import type { Runtime, RuntimeContext } from './runtime'
import { createSession, type Session } from './session'

const STEPS_SHOWN = 12

type Handler = (message: ToFrame) => unknown

async function preview(session: Session, program: Program, api: Api): Promise<Handler> {
  const log = createLog(() => post({ type: 'traced', steps: log.steps.slice(-STEPS_SHOWN) }))
  session.events.on(log.record)
  session.events.on(stopRenderLoops())
  const watchLoops = stopRequestLoops(session.locate)
  api.replies = program.replies
  api.isWhole = program.isWhole
  api.watch = (request) => {
    const noteReply = watchLoops(request)
    return () => {
      noteReply()
      // Or replies that come close together would make one step, too long to be seen whole.
      log.begin({ title: REPLIED })
    }
  }
  session.logs.on((line) => post({ type: 'logged', line }))
  session.problems.on((problem) => post({ type: 'failed', problem }))
  watchInteractions(log.begin)
  window.addEventListener('keydown', (event) => {
    if (!event.isTrusted || !(isSearchShortcut(event) || isRegionShortcut(event))) return
    event.preventDefault()
    const isBackwards = event.shiftKey
    post(isRegionShortcut(event) ? { type: 'left', isBackwards } : { type: 'shortcut' })
  })

  const reportHeight = (): void => post({ type: 'resized', height: document.body.offsetHeight })
  log.begin({ title: 'Started' })
  await session.start(program)
  reportHeight()
  new ResizeObserver(reportHeight).observe(document.body)
  post({ type: 'started' })
  return (session.libraries.link!.startLink as StartLink)(session, post)
}

function player(session: Session, program: Program): Handler {
  const play = (session.libraries.player!.createPlayer as CreatePlayer)(session, program)
  post({ type: 'started' })
  return async (message) =>
    message.type === 'play' && post({ type: 'played', run: await play(message.request) })
}

/** The frame's entry point: sets the framework up, then does what the page asks. */
export function startFrame(createRuntime: (context: RuntimeContext) => Runtime): void {
  const session = createSession(createRuntime)
  const api = installApi({ delay: 0, mode: 'steady' })
  let handler: Handler | Promise<Handler> | undefined

  async function handle(message: ToFrame): Promise<void> {
    if (message.type === 'settings') {
      if (message.theme) document.documentElement.dataset.theme = message.theme
      if (message.font)
        document.fonts.add(new FontFace('Tandem Inter', message.font, { weight: '100 900' }))
      Object.assign(api, message.api)
      return
    }
    if (message.type !== 'run') return void (await (await handler)?.(message))

    const { program, packs, job } = message
    for (const [name, code] of Object.entries(packs)) session.addPack(name, code)
    if (!job) return void (await (handler = preview(session, program, api)))
    session.focus.holdBack()
    session.dialogs.isUnattended = true
    if (job === 'play') return void (handler = player(session, program))
    const runSuite = session.libraries.checks!.runSuite as RunSuite
    post({ type: 'checked', outcomes: await runSuite(session, program, job) })
  }

  window.addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
    if (source === window.parent) handle(data).catch((error) => halt({ message: String(error) }))
  })
}
