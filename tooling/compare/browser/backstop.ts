import type { Browser } from 'playwright-core'
import { isRead } from '../../../shared/explorer/differences/requests.ts'

const MAY_WRITE = ['Document', 'XHR', 'Fetch', 'Ping', 'CSPViolationReport', 'Other'] as const

/**
 * Playwright lets a request go if its page is on the way out. The gate never lets the browser send
 * a write, so any that comes this far is such a stray, and fails. Gives a function that ends this.
 */
export async function stopStrayWrites(browser: Browser): Promise<() => Promise<void>> {
  const session = await browser.newBrowserCDPSession()
  session.on('Fetch.requestPaused', ({ requestId, request }) => {
    const reply = isRead(request.method)
      ? session.send('Fetch.continueRequest', { requestId })
      : session.send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' })
    reply.catch(() => {})
  })
  await session.send('Fetch.enable', {
    patterns: MAY_WRITE.map((resourceType) => ({ resourceType })),
  })
  return () => session.detach()
}
