// What a tab is loading. Playwright hears of a request too late for this.
import { setTimeout as sleep } from 'node:timers/promises'
import type { CDPSession } from 'playwright-core'

export interface Traffic {
  /** How many requests have been made. */
  readonly count: number
  /** How many documents have been loaded. */
  readonly loads: number
  /** Resolves once nothing is on its way. Says whether it had to wait. */
  quiet(): Promise<boolean>
}

export interface TrafficRules {
  /** A request that is out for longer is taken for a stream, or a long poll. */
  patienceMs: number
  /** Addresses that have turned out to be such, in any run. */
  streams: Set<string>
}

export async function watchTraffic(session: CDPSession, rules: TrafficRules): Promise<Traffic> {
  const { streams, patienceMs } = rules
  const out = new Map<string, { path: string; since: number }>()
  let [count, loads] = [0, 0]
  const { frameTree } = await session.send('Page.getFrameTree')
  const isTop = (frameId?: string): boolean => frameId === frameTree.frame.id

  session.on('Network.requestWillBeSent', ({ requestId, request, type, frameId, loaderId }) => {
    const path = request.url.replace(/\?.*/s, '')
    // A worker's script and a frame's page end in a session of their own.
    const isElsewhere = !loaderId || (type === 'Document' && !isTop(frameId))
    const isEndless = type === 'EventSource' || type === 'Media' || streams.has(path)
    if (!path.startsWith('http') || isElsewhere || isEndless) return
    count++
    out.set(requestId, { path, since: Date.now() })
  })
  session.on('Network.loadingFinished', ({ requestId }) => out.delete(requestId))
  session.on('Network.loadingFailed', ({ requestId }) => out.delete(requestId))
  // A reply whose body the app never reads never finishes.
  session.on('Network.responseReceived', ({ requestId, type }) => {
    if (type === 'Fetch') out.delete(requestId)
  })
  session.on('Page.frameNavigated', ({ frame }) => {
    if (!isTop(frame.id)) return
    loads++
    for (const id of out.keys()) if (id !== frame.loaderId) out.delete(id)
  })
  await Promise.all([
    session.send('Page.enable'),
    session.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0 }),
  ])

  return {
    get count() {
      return count
    },
    get loads() {
      return loads
    },
    async quiet() {
      const [isBusy, start] = [out.size > 0, Date.now()]
      while (out.size > 0 && Date.now() - start < 2 * patienceMs) {
        await sleep(3)
        for (const [id, { path, since }] of out)
          if (Date.now() - since > patienceMs && out.delete(id)) streams.add(path)
      }
      return isBusy
    },
  }
}
