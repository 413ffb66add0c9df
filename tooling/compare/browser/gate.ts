// Every request that a page makes passes here, and only a harmless one reaches a server.
import type { BrowserContext, Request, Route } from 'playwright-core'
import { isRead } from '../../../shared/explorer/differences/requests.ts'
import type { Happenings } from '../../../shared/explorer/view.ts'
import { cannedReply, matches } from '../../../shared/sandbox/frame/replies.ts'
import type { Reply } from '../../../shared/sandbox/program.ts'
import type { App } from '../apps.ts'
import type { Secrets } from '../secrets.ts'
import type { Answer, Tape } from './tape.ts'

export interface GateRules {
  app: App
  replies: Reply[]
  /** Addresses whose requests are not compared. */
  ignored: string[]
  /** If given, the only hosts that can be reached. */
  hosts?: string[]
  secrets: Secrets
}

/** What the gate knows of the run that is going on. */
export interface Visit {
  happened: Pick<Happenings, 'requests'>
  /** There is one only if writes are allowed. */
  tape?: Tape
  isFailing: boolean
}

const FAILURE = { status: 500, json: { error: 'The server failed.' } }

/** A form's fields become JSON, so that they are compared by name, and without their boundary. */
async function bodyOf(request: Request): Promise<string | undefined> {
  const body = request.postDataBuffer()
  const type = request.headers()['content-type'] ?? ''
  if (!body || !/form-data|form-urlencoded/.test(type)) return body?.toString()
  try {
    const form = await new Response(new Uint8Array(body), {
      headers: { 'content-type': type },
    }).formData()
    const valueOf = (name: string): string =>
      form
        .getAll(name)
        .map((value) => (typeof value === 'string' ? value : value.name))
        .join()
    return JSON.stringify(Object.fromEntries([...form.keys()].map((name) => [name, valueOf(name)])))
  } catch {
    return body.toString()
  }
}

async function askServer(route: Route): Promise<Answer> {
  // A page's redirect is the browser's to follow, but never with the write again.
  const isPage = route.request().isNavigationRequest()
  const response = await route.fetch(isPage ? { maxRedirects: 0 } : {})
  const status = [307, 308].includes(response.status()) ? 303 : response.status()
  const headers = Object.entries(response.headers()).filter(
    ([name]) => !/^(access-control-allow-origin|content-(encoding|length))$/.test(name),
  )
  return { status, headers: Object.fromEntries(headers), body: await response.body() }
}

export async function installGate(
  context: BrowserContext,
  rules: GateRules,
  currentVisit: () => Visit,
): Promise<void> {
  const { app, replies, hosts, secrets } = rules

  async function answer(route: Route): Promise<void> {
    const request = route.request()
    const [method, url] = [request.method(), new URL(request.url())]
    const isWrite = !isRead(method)
    const isBlocked = hosts !== undefined && !hosts.includes(url.host)
    if (!isWrite && !['fetch', 'xhr'].includes(request.resourceType()))
      return isBlocked ? route.abort() : route.continue()

    const visit = currentVisit()
    const address = app.shorten(url.href)
    const body = await bodyOf(request)
    secrets.addHeaders(request.headers())
    secrets.addAddress(url.href)
    secrets.addData('', body ?? '')
    const spellings = [address, url.pathname + url.search, url.href]
    if (!rules.ignored.some((pattern) => spellings.some((each) => matches(pattern, each))))
      visit.happened.requests.push({ method, address, body })
    if (visit.isFailing && !request.isNavigationRequest()) return route.fulfill(FAILURE)

    const canned = spellings
      .map((each) => cannedReply(replies, { method, url: each }))
      .find(Boolean)
    if (canned)
      return route.fulfill({
        status: canned.status,
        contentType: canned.headers.get('content-type') ?? undefined,
        body: await canned.text(),
      })
    const taped =
      !isBlocked && visit.tape?.answer(`${method} ${address}`, isWrite, () => askServer(route))
    if (taped) return route.fulfill(await taped)
    if (isWrite) return route.fulfill({ contentType: 'application/json', body: body || '{}' })
    return isBlocked ? route.abort() : route.continue()
  }

  // Whatever goes wrong, a request fails sooner than it goes through.
  await context.route(/./, (route) => answer(route).catch(() => route.abort().catch(() => {})))
  // A socket opens, and is connected to nothing: any message on it might be a write.
  await context.routeWebSocket(/./, () => {})
}
