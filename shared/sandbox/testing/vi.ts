import { install, type Clock } from '@sinonjs/fake-timers'
import {
  clearAllMocks,
  fn,
  isMockFunction,
  resetAllMocks,
  restoreAllMocks,
  spyOn,
} from '@vitest/spy'

const stubbed = new Map<PropertyKey, PropertyDescriptor | undefined>()
let clock: Clock | undefined

function fakeClock(): Clock {
  if (!clock) throw new Error('The timers are not faked. Call vi.useFakeTimers() first.')
  return clock
}

function useRealTimers(): void {
  clock?.uninstall()
  clock = undefined
}

function unstubAllGlobals(): void {
  for (const [name, original] of stubbed) {
    if (original) Object.defineProperty(globalThis, name, original)
    else Reflect.deleteProperty(globalThis, name)
  }
  stubbed.clear()
}

function refuseModuleMocks(): never {
  throw new Error('vi.mock is not available here. Pass a vi.fn() as a prop, or use vi.spyOn.')
}

export const vi = {
  fn,
  spyOn,
  isMockFunction,
  clearAllMocks,
  resetAllMocks,
  restoreAllMocks,
  mocked: <T>(value: T): T => value,
  mock: refuseModuleMocks,
  stubGlobal(name: PropertyKey, value: unknown): void {
    if (!stubbed.has(name)) stubbed.set(name, Object.getOwnPropertyDescriptor(globalThis, name))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true })
  },
  unstubAllGlobals,
  useFakeTimers(): void {
    useRealTimers()
    clock = install({
      now: Date.now(),
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
    })
  },
  useRealTimers,
  setSystemTime: (time: number | Date) => fakeClock().setSystemTime(time),
  advanceTimersByTime: (ms: number) => void fakeClock().tick(ms),
  advanceTimersByTimeAsync: (ms: number) => fakeClock().tickAsync(ms),
  runAllTimers: () => void fakeClock().runAll(),
  runAllTimersAsync: () => fakeClock().runAllAsync(),
  runOnlyPendingTimers: () => void fakeClock().runToLast(),
}

/** Undoes whatever a test left in place of the frame's own functions. */
export function restoreFrame(): void {
  useRealTimers()
  unstubAllGlobals()
  restoreAllMocks()
}
