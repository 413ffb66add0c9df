// The frame's half of a comparison: it starts the app afresh, and gives the explorer a page.
import { createExplorer } from '../../explorer/choosing/explorer'
import { finishAnimations, skipViewTransitions } from '../../explorer/page/animations'
import { loadDice } from '../../explorer/page/dice'
import { createHands } from '../../explorer/page/hands'
import { noteListeners } from '../../explorer/page/listeners'
import { comparedStrings, shortcutsIn } from '../../explorer/page/texts'
import { playOn, type Page } from '../../explorer/play'
import { GESTURE_MS, isAimed, SERVER_MS } from '../../explorer/script'
import { nothingHappened, type Sent } from '../../explorer/view'
import { stopAll } from '../../helpers/emitter'
import type { ApiRequest } from '../../lessons/checks'
import { createDriver } from '../../mirror/driver'
import { installClock, realWait } from '../checks/clock'
import { trackListeners } from '../checks/listeners'
import { installApi } from '../frame/api'
import { resetStorage } from '../frame/environment'
import { nextTask } from '../frame/post'
import type { Session } from '../frame/session'
import { describeProblem, type Program } from '../program'
import type { FramePlay } from './compare'

const START_TIME = new Date(2031, 4, 17, 9, 30).getTime()
const PATIENT_MS = { step: 20, end: 400 }
const WAITS_MS = [50, 150, 400, 700, 700, 1000, 2500, 5000]

/** Every other address is slow. It goes by address, since StrictMode may ask for one twice. */
function unevenDelays(): (url: string) => number {
  const urls = new Set<string>()
  return (url) => SERVER_MS * ([...urls.add(url)].indexOf(url) % 2 === 0 ? 4 : 1)
}

/** React and Redux draw some random numbers for themselves, as they start. */
const isCalledByApp = (): boolean =>
  /sandbox:\/\/\//.test(new Error().stack?.split('\n', 5).join() ?? '')

const asSent = ({ method, url, body }: ApiRequest): Sent => ({
  method,
  address: url,
  body: typeof body === 'string' ? body : JSON.stringify(body),
})

export function createPlayer(session: Session, program: Program): FramePlay {
  const driver = createDriver(session.focus)
  noteListeners()
  skipViewTransitions()
  const listeners = trackListeners()
  const dice = loadDice(isCalledByApp)
  const explorer = createExplorer()
  const literals = comparedStrings(program.code)
  const shortcuts = shortcutsIn(program.code)
  const mayAsk = /\b(confirm|prompt)\(/.test(program.code)
  const { title } = document
  // A preview's accent is its framework's colour, which is no doing of the code.
  document.documentElement.className = ''

  return async (request) => {
    const { world, isPatient } = request
    let happened = nothingHappened()
    const stopListening = stopAll(
      session.problems.on((problem) => (happened.crash ??= describeProblem(problem))),
      session.logs.on(
        ({ text }) => text.startsWith('alert:') && happened.dialogs.push(text.slice(7)),
      ),
      session.dialogs.asked.on((question) => happened.dialogs.push(question)),
      session.departures.on((departure) => (happened.departure = departure)),
    )
    resetStorage()
    document.title = title
    let turn = 0
    dice.seed(turn)
    const clock = installClock(START_TIME)
    const delayFor = world.server === 'uneven' ? unevenDelays() : undefined
    const mode = world.server === 'slow' ? 'steady' : world.server
    const api = installApi({ delay: SERVER_MS, mode, delayFor }, program)
    const hands = createHands(driver)

    const page: Page = {
      async look(isLast) {
        if (isPatient) await realWait(isLast ? PATIENT_MS.end : PATIENT_MS.step)
        await nextTask()
        finishAnimations()
        const requests = [...api.requests.splice(0), ...api.unanswered.splice(0)].map(asSent)
        const focus = hands.focusMove()
        const view = { ...hands.read(), ...happened, requests, address: session.router()?.address }
        happened = nothingHappened()
        return turn > 0 ? { ...view, focus } : view
      },
      situation: async () => ({
        offers: hands.offers({ pageKeys: listeners.hasKeys() ? shortcuts : undefined }),
        travels: [],
        waits: clock.hasTimers() ? WAITS_MS : [],
        isHurried: true,
        mayAsk,
        literals,
      }),
      aim: async (id) => hands.aim(id),
      async take(step) {
        dice.seed(++turn)
        if (step.type === 'wait') return clock.advance(step.ms).then(() => step)
        if (!isAimed(step)) return undefined
        session.dialogs.feed(step.declines ? [false] : [])
        const taken = await hands.perform(step, () => clock.advance(1))
        await clock.advance(GESTURE_MS)
        return taken
      },
    }

    // Tests have timers of their own, which this clock would stop.
    await session.start(program, { ...world, holdsTests: true })
    await clock.advance(GESTURE_MS)
    const run = await playOn(page, request, explorer)

    stopListening()
    session.stop()
    const { hasDrawn: hasDrawnRandom } = dice
    await clock.uninstall()
    listeners.removeAll()
    return { ...run, hasDrawnRandom }
  }
}

export type CreatePlayer = typeof createPlayer
