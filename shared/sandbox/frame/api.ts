// A frame has no network, so `fetch` talks to this pretend server.
import { isRecord } from '../../json/record'
import type { ApiRequest, ApiSettings } from '../../lessons/checks'
import type { Program, Reply } from '../program'
import { cannedReply, howToAnswer } from './replies'
import type { RequestWatcher } from './request-loop'

const PLANETS = [
  { id: 1, name: 'Mercury', daysInYear: 88 },
  { id: 2, name: 'Venus', daysInYear: 225 },
  { id: 3, name: 'Earth', daysInYear: 365 },
  { id: 4, name: 'Mars', daysInYear: 687 },
  { id: 5, name: 'Jupiter', daysInYear: 4333 },
  { id: 6, name: 'Saturn', daysInYear: 10759 },
  { id: 7, name: 'Uranus', daysInYear: 30687 },
  { id: 8, name: 'Neptune', daysInYear: 60190 },
]

const ROUTES =
  'GET /api/planets?q=, GET /api/planets/:id, GET and POST /api/notes, DELETE /api/notes/:id and POST /api/feedback'

export interface Api extends ApiSettings {
  requests: ApiRequest[]
  /** Those that failed, as nothing here answers them. */
  unanswered: ApiRequest[]
  /** They come before the server's own routes. */
  replies: Reply[]
  /** A real project has a site of its own, which answers any address, if only with a 404. */
  isWhole?: boolean
  watch?: RequestWatcher
}

const siteUrl = document.baseURI.startsWith('http') ? document.baseURI : 'https://frame.invalid'

function parseBody(body: RequestInit['body']): unknown {
  if (body instanceof FormData || body instanceof URLSearchParams) return Object.fromEntries(body)
  try {
    return typeof body === 'string' ? JSON.parse(body) : undefined
  } catch {
    return body
  }
}

function createServer(): (request: ApiRequest, isWhole?: boolean) => Response {
  let notes = [
    { id: 1, text: 'Water the plants' },
    { id: 2, text: 'Return the library books' },
  ]
  let nextId = 3
  const refuse = (status: number, error: string): Response => Response.json({ error }, { status })

  return (request, isWhole) => {
    const { method, url, body } = request
    const { pathname, searchParams } = new URL(url, 'https://frame.invalid')
    const id = Number(/\/(\d+)$/.exec(pathname)?.[1])

    switch (`${method} ${pathname.replace(/\/\d+$/, '/:id')}`) {
      case 'GET /api/planets': {
        const query = (searchParams.get('q') ?? '').toLowerCase()
        return Response.json(PLANETS.filter(({ name }) => name.toLowerCase().includes(query)))
      }
      case 'GET /api/planets/:id': {
        const planet = PLANETS.find((candidate) => candidate.id === id)
        return planet ? Response.json(planet) : refuse(404, `There is no planet ${id}.`)
      }
      case 'GET /api/notes':
        return Response.json(notes)
      case 'POST /api/notes':
        if (!isRecord(body) || typeof body.text !== 'string')
          return refuse(400, 'Send { "text": … }.')
        notes = [...notes, { id: nextId++, text: body.text }]
        return Response.json(notes.at(-1), { status: 201 })
      case 'DELETE /api/notes/:id':
        notes = notes.filter((note) => note.id !== id)
        return Response.json({ id })
      case 'POST /api/feedback':
        return Response.json({ received: body ?? null })
      default:
        console.warn(howToAnswer(request) + (isWhole ? '' : ` The pretend server has ${ROUTES}.`))
        return refuse(404, isWhole ? 'Not found.' : `The routes are ${ROUTES}.`)
    }
  }
}

/** A path for an address on the page's own site, which is what a relative one means here. */
function addressOf(input: RequestInfo | URL): string {
  const url = new URL(input instanceof Request ? input.url : input, new URL('/', siteUrl))
  return (url.origin === new URL(siteUrl).origin ? '' : url.origin) + url.pathname + url.search
}

/** Replaces `fetch`. The settings on the returned object can be changed at any time. */
export function installApi(
  settings: ApiSettings,
  { replies = [], isWhole }: Partial<Pick<Program, 'replies' | 'isWhole'>> = {},
): Api {
  const api: Api = { ...settings, replies, isWhole, requests: [], unanswered: [] }
  const answer = createServer()
  const schedule = setTimeout.bind(window)
  let burstEnd = 0

  function delayOf(url: string): number {
    if (api.delayFor) return api.delayFor(url)
    if (api.mode !== 'uneven' || performance.now() < burstEnd) return api.delay
    burstEnd = performance.now() + api.delay * 4
    return api.delay * 4
  }

  window.fetch = async (input, init = {}) => {
    const given = input instanceof Request ? input : undefined
    const { method = given?.method ?? 'GET', signal = given?.signal } = init
    const url = addressOf(input)
    const request: ApiRequest = {
      method: method.toUpperCase(),
      url,
      body: parseBody(init.body),
      isAborted: false,
    }
    const canned = cannedReply(api.replies, request)
    if (!canned && !url.startsWith(api.isWhole ? '/' : '/api/')) {
      api.unanswered.push(request)
      // Code that catches the error would otherwise hide the way out.
      console.warn(howToAnswer(request))
      const error = new TypeError(howToAnswer(request))
      // It fails as late as a reply would come, so the app has started by then.
      return new Promise((_resolve, reject) => schedule(reject, api.delay, error))
    }
    signal?.throwIfAborted()
    api.requests.push(request)
    const isFailing = api.mode === 'failing'
    const noteReply = api.watch?.(`${request.method} ${url}`)

    const delay = new Promise((resolve, reject) => {
      const abort = (): void => {
        request.isAborted = true
        reject(signal!.reason)
      }
      signal?.addEventListener('abort', abort)
      schedule(() => resolve(signal?.removeEventListener('abort', abort)), delayOf(url))
    })
    const read = given?.text().then((text) => text && (request.body ??= parseBody(text)))
    await Promise.all([read, delay])
    noteReply?.()
    return isFailing
      ? Response.json({ error: 'The server failed.' }, { status: 500 })
      : (canned ?? answer(request, api.isWhole))
  }
  return api
}
