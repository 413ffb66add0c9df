import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { isIPv6, type AddressInfo } from 'node:net'
import { networkInterfaces } from 'node:os'
import sirv from 'sirv'

const HIDDEN_PATH = /^[^?]*(\/|\\|%5c)(\.|%2e)/i

function explain({ code, message }: NodeJS.ErrnoException, host: string, port: number): string {
  switch (code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use. Choose another with --port, or --port 0 for any free one.`
    case 'EACCES':
      return `You are not allowed to use port ${port}. Choose one above 1023 with --port.`
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `"${host}" is not an address of this machine. Check the value of --host.`
    default:
      return message
  }
}

export interface ServeOptions {
  /** An address that is no file gets `index.html`, for the app's own router. */
  isApp?: boolean
}

function filesOf(folder: string, { isApp }: ServeOptions): RequestListener {
  const send = sirv(folder, {
    single: isApp,
    // Looks at the disk for each request, so that a file removed or rebuilt since is not misreported.
    dev: true,
    etag: true,
    brotli: true,
    gzip: true,
    setHeaders(response, path) {
      // An asset's name holds a hash of its content; a page's does not.
      const isAsset = path.startsWith('/assets/')
      response.setHeader('Cache-Control', isAsset ? 'max-age=31536000, immutable' : 'no-cache')
    },
  })

  return (request, response) => {
    if (HIDDEN_PATH.test(request.url ?? '')) return response.writeHead(404).end()
    // sirv misreads several kinds of range. A server may ignore them, and these files are small.
    delete request.headers.range
    // sirv does not listen for a failed read, which would end the process.
    response.on('pipe', (file) => {
      file.on('error', () => response.destroy())
      response.on('close', () => file.destroy())
    })
    try {
      send(request, response)
    } catch {
      response.destroy()
    }
  }
}

/** Serves the folder, and nothing else. No request can stop it. */
export async function serve(
  folder: string,
  host: string,
  port: number,
  options: ServeOptions = {},
): Promise<Server> {
  const server = createServer(filesOf(folder, options))
  try {
    await once(server.listen(port, host), 'listening')
    return server
  } catch (cause) {
    throw new Error(explain(cause as NodeJS.ErrnoException, host, port), { cause })
  }
}

/** Where the server can be reached, from this machine first. */
export function urlsOf(server: Server): string[] {
  const { address, port } = server.address() as AddressInfo
  const isEverywhere = address === '0.0.0.0' || address === '::'
  const external = Object.values(networkInterfaces())
    .flatMap((entries) => entries ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
  const hosts = isEverywhere ? ['127.0.0.1', ...external.map((entry) => entry.address)] : [address]
  return hosts.map((host) => `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`)
}
