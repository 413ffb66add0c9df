import { setTimeout as wait } from 'node:timers/promises'

/** Saving and the trace panel follow an operation within this time. */
const DEFERRED_MS = 130
const POLL_MS = 50
const MAX_POLLS = 40

/**
 * Returns a function that waits until the whole browser is idle. Without it, one app's painting
 * and garbage collection would be charged to the app that is measured next.
 */
export async function watchLoad(browser) {
  const session = await browser.newBrowserCDPSession()

  async function cpuMs() {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo')
    return processInfo.reduce((ms, { cpuTime }) => ms + cpuTime * 1000, 0)
  }

  return async function settle(page) {
    await wait(DEFERRED_MS)
    await page.evaluate(() => document.getAnimations().forEach((flash) => flash.finish()))
    for (let poll = 0; poll < MAX_POLLS; poll++) {
      const before = await cpuMs()
      await wait(POLL_MS)
      if ((await cpuMs()) - before < POLL_MS / 4) return
    }
  }
}
