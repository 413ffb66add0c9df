import type { FromFrame } from '../messages'
import type { Problem } from '../program'

const page = window.parent
let isHalted = false

export function post(message: FromFrame): void {
  if (!isHalted) page.postMessage(message, '*')
}

/** Asks the page to remove this frame. Nothing is reported after that. */
export function halt(problem: Problem): void {
  post({ type: 'halted', problem })
  isHalted = true
}

export function hasHalted(): boolean {
  return isHalted
}

/** Resolves in a new task. Browsers slow the timers of a frame that is out of sight, but not this. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(null)
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
  })
}
