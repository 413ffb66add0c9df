// Where the two apps are, and how an address in one stands for an address in the other.
import { existsSync, statSync } from 'node:fs'
import type { Server } from 'node:http'
import { basename, dirname, join } from 'node:path'
import type { Sides } from '../../shared/explorer/search.ts'
import { serve, urlsOf } from '../cli/serve.ts'
import type { Side } from './settings.ts'

export interface App {
  side: Side
  /** Where each run begins. */
  start: URL
  /** The address that all its pages begin with. It ends in a slash. */
  scope: string
  holds(address: string): boolean
  /** An address without what only tells this app from the other: “/about?tab=2”. */
  shorten(address: string): string
  /** The reverse, for a page of this app. */
  expand(address: string): string
}

const LOCAL = /^(localhost|127\.0\.0\.1|\[::1\]|[\w.-]+(?=:\d))(:\d+)?(\/|$)/

export const withoutUser = (address: string): string => address.replace(/^(\w+:\/\/)[^/]*@/, '$1')

async function locate(given: string, side: Side, servers: Server[]): Promise<URL> {
  if (/^https?:\/\//i.test(given) || (LOCAL.test(given) && !existsSync(given))) {
    const address = LOCAL.test(given) ? `http://${given}` : given
    if (!URL.canParse(address)) throw new Error(`The ${side}'s address is not a valid one.`)
    return new URL(address)
  }
  if (!existsSync(given))
    throw new Error(`The ${side}, "${given}", is neither a folder nor an http or https address.`)
  const isPage = statSync(given).isFile()
  if (isPage && !/\.html?$/i.test(given))
    throw new Error(`The ${side}, "${given}", is a file. Name a folder of built files.`)
  if (!isPage && !existsSync(join(given, 'index.html')))
    throw new Error(
      `"${given}" has no index.html. Build the ${side}, and name the folder that it makes.`,
    )

  const server = await serve(isPage ? dirname(given) : given, '127.0.0.1', 0, { isApp: true })
  servers.push(server)
  return new URL(isPage ? encodeURIComponent(basename(given)) : '', urlsOf(server)[0])
}

/** The start of a path that the other does not share: `/vue/` of `/vue/cart` and `/react/cart`. */
function ownFolder(path: string, other: string): string {
  const [ours, theirs] = [path, other].map((each) =>
    each
      .replace(/[^/]*\.html?$/i, '')
      .split('/')
      .filter(Boolean),
  ) as [string[], string[]]
  while (ours.length > 0 && ours.at(-1) === theirs.at(-1)) {
    ours.pop()
    theirs.pop()
  }
  return `/${ours.map((part) => `${part}/`).join('')}`
}

export function describeApp(side: Side, start: URL, other: URL): App {
  const folder = ownFolder(start.pathname, other.pathname)
  const scope = start.origin + folder
  const isOwnPage =
    /\.html?$/i.test(start.pathname) && basename(start.pathname) !== basename(other.pathname)

  return {
    side,
    start,
    scope,
    holds: (address) => `${withoutUser(address).replace(/[?#].*/s, '')}/`.startsWith(scope),
    shorten(address) {
      if (!URL.canParse(address)) return address
      const { origin, protocol, pathname, search, hash } = new URL(address)
      if (!protocol.startsWith('http')) return address
      // A port may well go on asking the original's server for its data.
      if (origin !== start.origin && origin !== other.origin)
        return origin + pathname + search + hash
      const isInside = origin === start.origin && `${pathname}/`.startsWith(folder)
      const path = isInside ? `/${pathname.slice(folder.length)}` : pathname
      const isStart = isOwnPage && pathname === start.pathname
      // One router adds `#/` to a bare address, and another does not.
      return (
        (isStart ? '/' : path.replace(/\/index\.html$/, '/')) + search + hash.replace(/^#\/?$/, '')
      )
    },
    expand(address) {
      const isStart = /^[?#]/.test(address) || (isOwnPage && /^\/([?#]|$)/.test(address))
      return isStart
        ? start.origin + start.pathname + address.replace(/^\//, '')
        : scope + address.replace(/^\/+/, '')
    },
  }
}

/** Serves whichever of the two is a folder, until `close` is called. */
export async function openApps(given: Sides<string>): Promise<Sides<App> & { close(): void }> {
  const servers: Server[] = []
  const close = (): void => servers.forEach((server) => server.close().closeAllConnections())
  try {
    const original = await locate(given.original, 'original', servers)
    const port = await locate(given.port, 'port', servers)
    return {
      original: describeApp('original', original, port),
      port: describeApp('port', port, original),
      close,
    }
  } catch (error) {
    close()
    throw error
  }
}
