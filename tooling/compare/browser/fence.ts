// Keeps a tab on the app's own pages. Playwright's routes would miss a redirect.
import type { CDPSession } from 'playwright-core'
import type { App } from '../apps.ts'

/** `onRefused` hears what the tab would have done, as a phrase: “goes to https://…”. */
export async function fenceIn(
  session: CDPSession,
  app: App,
  onRefused: (phrase: string) => void,
): Promise<void> {
  const { frameTree } = await session.send('Page.getFrameTree')

  function objection(address: string, status?: number, type = ''): string | undefined {
    if (!app.holds(address)) return `goes to ${app.shorten(address)}`
    const isRedirect = status !== undefined && status >= 300 && status < 400
    if (status === undefined || isRedirect || type.includes('html')) return undefined
    if (status >= 400) return `gets status ${status} for ${app.shorten(address)}`
    return type ? `opens ${app.shorten(address)}, which is no web page` : undefined
  }

  session.on('Fetch.requestPaused', (event) => {
    const { requestId, request, frameId, responseStatusCode, responseHeaders } = event
    const type = responseHeaders?.find(({ name }) => name.toLowerCase() === 'content-type')?.value
    const phrase =
      frameId === frameTree.frame.id && objection(request.url, responseStatusCode, type)
    if (phrase) onRefused(phrase)
    // An aborted navigation leaves a browser where it is.
    const reply = phrase
      ? session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' })
      : session.send('Fetch.continueRequest', { requestId })
    reply.catch(() => {})
  })
  const stages = ['Request', 'Response'] as const
  await session.send('Fetch.enable', {
    patterns: stages.map((requestStage) => ({ resourceType: 'Document' as const, requestStage })),
  })
}
