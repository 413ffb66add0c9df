// Calls the agent in a page, which may at any moment leave for another, or never answer.
import type { CDPSession } from 'playwright-core'
import { messageOf } from '../../../shared/helpers/text.ts'
import type { Agent } from '../page/agent.ts'

/** An app cannot be compared. The message follows “The port …”. */
export class Stuck extends Error {}

export type Remote = <Name extends keyof Agent>(
  name: Name,
  ...args: Parameters<Agent[Name]>
) => Promise<Awaited<ReturnType<Agent[Name]>>>

const MAX_RELOADS = 8
const HAS_LEFT = /context was destroyed|Cannot find .*context|navigat|Promise was collected/i
/** Doing one of these twice would be another gesture. */
const ONCE = ['perform', 'aim']

export function within<T>(ms: number, complaint: string, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Stuck(complaint)), ms)
  })
  return Promise.race([work, late]).finally(() => clearTimeout(timer))
}

export class HasLeft extends Error {}

export function createRemote(session: CDPSession, patienceMs: number): Remote {
  const seconds = Math.round(patienceMs / 1000)

  return async (name, ...args) => {
    // As text, which crosses many times faster than Playwright's own form of an object.
    const expression = `(async () => {
      if (document.readyState === 'loading')
        await new Promise((done) => document.addEventListener('DOMContentLoaded', done))
      return window.__tandem ? JSON.stringify([await __tandem.${name}(...${JSON.stringify(args)})]) : ''
    })()`
    for (let tries = 0; tries < MAX_RELOADS; tries++) {
      try {
        const { result, exceptionDetails } = await within(
          patienceMs,
          `did not respond for ${seconds} s`,
          session.send('Runtime.evaluate', { expression, awaitPromise: true, userGesture: true }),
        )
        const thrown = exceptionDetails?.exception?.description?.split('\n')[0]
        if (exceptionDetails) throw new Stuck(`could not be read (${thrown})`)
        if (!result.value) throw new Stuck('went to a page that could not be loaded')
        return JSON.parse(result.value as string)[0] ?? undefined
      } catch (error) {
        if (/crashed/i.test(messageOf(error))) throw new Stuck('crashed its tab')
        if (error instanceof Stuck || !HAS_LEFT.test(messageOf(error))) throw error
        if (ONCE.includes(name)) throw new HasLeft()
      }
    }
    throw new Stuck('keeps reloading')
  }
}
