// The frame's half of a comparison: it starts the app afresh, and plays a script on it.
import { stopAll } from '../../helpers/emitter'
import { nameOf } from '../../mirror/accessible'
import { createDriver, performWhole } from '../../mirror/driver'
import { readScreen, type Screen } from '../../mirror/screen'
import { describeTarget, findNearestTwin } from '../../mirror/target'
import { installClock, realWait } from '../checks/clock'
import { trackListeners } from '../checks/listeners'
import { installApi } from '../frame/api'
import { resetStorage } from '../frame/environment'
import { nextTask } from '../frame/post'
import type { Session } from '../frame/session'
import { describeProblem, type Program } from '../program'
import { createExplorer } from './explorer'
import { LEAVING, noteListeners } from './moves'
import { loadDice } from './random'
import { GESTURE_MS, SERVER_MS, type PlayRequest, type Run, type Step } from './script'
import { comparedStrings } from './texts'

const START_TIME = new Date(2031, 4, 17, 9, 30).getTime()
const PATIENT_MS = { step: 20, end: 400 }

/** Every other address is slow. It goes by address, since StrictMode may ask for one twice. */
function unevenDelays(): (url: string) => number {
  const urls = new Set<string>()
  return (url) => SERVER_MS * ([...urls.add(url)].indexOf(url) % 2 === 0 ? 4 : 1)
}

export function createPlayer(
  session: Session,
  program: Program,
): (request: PlayRequest) => Promise<Run> {
  const driver = createDriver(session.focus)
  noteListeners()
  const listeners = trackListeners()
  const dice = loadDice()
  const literals = comparedStrings(program.code)
  const mayAsk = /\b(confirm|prompt)\(/.test(program.code)

  return async ({ world, script, explore, isPatient }) => {
    const run: Run = {
      steps: [],
      screens: [],
      focusMoves: {},
      departures: {},
      hasMissed: false,
      hasDrawnRandom: false,
      hasFetched: false,
    }
    const alerts: string[] = []
    const stopListening = stopAll(
      session.problems.on((problem) => (run.crash ??= describeProblem(problem))),
      session.logs.on(({ text }) => text.startsWith('alert:') && alerts.push(text)),
      session.departures.on((departure) => (run.departures[run.steps.length + 1] = departure)),
    )
    resetStorage()
    dice.seed(0)
    const clock = installClock(START_TIME)
    const delayFor = world.server === 'uneven' ? unevenDelays() : undefined
    const api = installApi({ delay: SERVER_MS, mode: world.server, delayFor }, program.replies)

    async function look(patienceMs: number): Promise<Screen> {
      if (isPatient) await realWait(patienceMs)
      await nextTask()
      const { screen } = readScreen(document.body, LEAVING)
      return [...screen, ...alerts.splice(0).map((text) => ({ role: 'text', text }))]
    }

    async function take(step: Step): Promise<Step> {
      if (step.type === 'wait') return clock.advance(step.ms).then(() => step)
      const element = findNearestTwin(document.body, step.target)
      if (!element) run.hasMissed = true
      const taken = element ? { ...step, target: describeTarget(document.body, element) } : step
      const before = driver.focus.element
      session.dialogs.feed(step.declines ? [false] : [])
      if (element) await performWhole(driver, element, step, () => clock.advance(1))
      await clock.advance(GESTURE_MS)
      const { element: focused } = driver.focus
      if (
        focused !== before &&
        !element?.closest('label, input, textarea, select')?.contains(focused) &&
        focused?.matches('input, textarea, select')
      )
        run.focusMoves[run.steps.length + 1] = nameOf(focused)
      return taken
    }

    await session.start(program, world)
    await clock.advance(GESTURE_MS)
    const nextStep = explore && createExplorer(explore.seed, literals)
    const length = script.length + (explore?.length ?? 0)
    for (let index = 0; ; index++) {
      run.screens.push(await look(index === length ? PATIENT_MS.end : PATIENT_MS.step))
      if (run.crash || index === length) break
      const step =
        script[index] ??
        nextStep?.({ hasTimers: clock.hasTimers(), hasPageKeys: listeners.hasKeys(), mayAsk })
      if (!step) break
      dice.seed(index + 1)
      run.steps.push(await take(step))
    }

    stopListening()
    session.stop()
    const result = { ...run, hasDrawnRandom: dice.hasDrawn, hasFetched: api.requests.length > 0 }
    await clock.uninstall()
    listeners.removeAll()
    return result
  }
}

export type CreatePlayer = typeof createPlayer
