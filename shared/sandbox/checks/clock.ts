import { install } from '@sinonjs/fake-timers'
import { nextTask } from '../frame/post'
import { watchBodies } from './bodies'

/** Past this many timers in one advance, the rest fire with no turn between them. */
const MAX_TURNS = 400
/** A body may be a stream that waits for the simulated clock. */
const MAX_READ_MS = 100
const DRAIN = { rounds: 3, ms: 5000 }

export const realNow = performance.now.bind(performance)
const realTimeout = setTimeout.bind(window)

export function realWait(ms: number): Promise<void> {
  return new Promise((resolve) => realTimeout(resolve, ms))
}

export interface Clock {
  advance(ms: number): Promise<void>
  hasTimers(): boolean
  /** Lets what is under way finish first. One action left pending would hold up React's later ones. */
  uninstall(): Promise<void>
}

/**
 * The app's timers move only when a check moves them. A state that lasts half a second is then
 * never missed on a slow machine, and a wait of a minute takes no minute.
 */
export function installClock(now = Date.now()): Clock {
  const clock = install({
    now,
    toFake: [
      'setTimeout',
      'clearTimeout',
      'setInterval',
      'clearInterval',
      'requestAnimationFrame',
      'cancelAnimationFrame',
      'Date',
      'performance',
    ],
    shouldClearNativeTimers: true,
  })

  const reading = watchBodies()

  /** React renders in one task and runs effects in another, and a library may take a few more. */
  async function takeTurn(fire?: () => void): Promise<void> {
    try {
      fire?.()
    } catch (error) {
      reportError(error)
    }
    for (let task = 0; task < 4; task++) {
      await nextTask()
      if (reading.size > 0) await Promise.race([Promise.all(reading), realWait(MAX_READ_MS)])
    }
  }

  return {
    async advance(ms) {
      await takeTurn()
      const end = clock.now + ms
      // One timer at a time, so that an effect which sets the next one gets to run between them.
      for (let turn = 0; clock.countTimers() > 0 && clock.now < end && turn < MAX_TURNS; turn++) {
        const stop = clock.setTimeout(() => {}, end - clock.now)
        await takeTurn(clock.next)
        clock.clearTimeout(stop)
      }
      if (clock.countTimers() > 0) await takeTurn(() => clock.tick(end - clock.now))
      else clock.tick(end - clock.now)
    },
    hasTimers: () => clock.countTimers() > 0,
    async uninstall() {
      for (let round = 0; round < DRAIN.rounds && clock.countTimers() > 0; round++)
        await takeTurn(() => clock.tick(DRAIN.ms))
      clock.uninstall()
    },
  }
}
