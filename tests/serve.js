import { once } from 'node:events'
import { createServer } from 'node:http'
import sirv from 'sirv'

/** Serves a folder on a free port, under a sub-path, and nothing at the root. */
export async function serveFolder(folder, headers = {}) {
  const prefix = '/some/sub-path'
  const files = sirv(folder, { etag: true })
  let stalled = []
  const server = createServer((request, response) => {
    if (stalled.some((name) => request.url.includes(name))) return
    if (!request.url.startsWith(`${prefix}/`)) return response.writeHead(404).end()
    request.url = request.url.slice(prefix.length)
    response.setHeaders(new Headers(headers))
    files(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}${prefix}/`,
    /** Leaves the requests for these names without an answer. */
    stall: (names) => void (stalled = names),
    close: () => server.close().closeAllConnections(),
  }
}
