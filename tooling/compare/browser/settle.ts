// After a step, an app gets a second on its simulated clock. That stands still while anything loads.
import { setTimeout as sleep } from 'node:timers/promises'
import { Stuck, type Remote } from './remote.ts'
import type { Traffic } from './traffic.ts'

const SETTLE_MS = 1000
const SLICES = [0.1, 0.3, 0.6]
/** How often a reply may lead straight to another request. */
const MAX_CHAIN = 40
/** A busy machine hands a reply to the page late, and the timers that it then starts would miss their second. */
const PATIENT_REPLY_MS = 400

export async function settle(
  agent: Remote,
  traffic: Traffic,
  isPatient = false,
  ms = SETTLE_MS,
): Promise<void> {
  /** Goes on until neither the page nor the browser knows of a request. Says whether timers are left. */
  async function drain(slice: number): Promise<boolean> {
    for (let round = 0; round < MAX_CHAIN; round++) {
      const { count } = traffic
      const { hasTimers, hasRequests } = await agent('advance', round === 0 ? slice : 0)
      const hasWaited = await traffic.quiet()
      if (isPatient && (hasWaited || traffic.count > count)) await sleep(PATIENT_REPLY_MS)
      // The page knows of a request a moment before the browser tells of it.
      if (!hasWaited && traffic.count === count && !(hasRequests && round < 2)) return hasTimers
    }
    throw new Stuck('keeps changing: each reply leads straight to another request')
  }

  if (!(await drain(0))) return void (await drain(ms))
  let before = traffic.count
  for (const share of SLICES) {
    before = traffic.count
    await drain(ms * share)
  }
  // What arrived at the last moment has had no time yet.
  if (traffic.count > before) await drain(SETTLE_MS)
}
