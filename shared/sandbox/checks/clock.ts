import { install } from '@sinonjs/fake-timers'
import { nextTask } from '../frame/post'

const TICK_MS = 20

export const realNow = performance.now.bind(performance)
const realTimeout = setTimeout.bind(window)

export function realWait(ms: number): Promise<void> {
  return new Promise((resolve) => realTimeout(resolve, ms))
}

export interface Clock {
  advance(ms: number): Promise<void>
  uninstall(): void
}

/**
 * The app's timers move only when a check moves them. A state that lasts half a second is then
 * never missed on a slow machine, and a wait of a minute takes no minute.
 */
export function installClock(): Clock {
  const clock = install({
    now: Date.now(),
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

  return {
    async advance(ms) {
      // In small steps, so that an effect which sets the next timer gets to run between them.
      for (let left = ms; left > 0; left -= TICK_MS) {
        await clock.tickAsync(Math.min(left, TICK_MS)).catch(reportError)
        await nextTask()
        await nextTask()
      }
    },
    uninstall: () => void clock.uninstall(),
  }
}
