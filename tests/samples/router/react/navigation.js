import { matchRoutes, redirect, replace } from 'react-router'
import { router } from './router'

/** React Router numbers each route that has no id of its own. */
const nameOf = ({ id }) => (id && /[a-z]/i.test(id) ? id : undefined)

/** What the route table says of an address. */
export function routeAt(address) {
  const base = (router.basename ?? '').replace(/\/$/, '')
  const path = address.pathname.startsWith(`${base}/`)
    ? address.pathname.slice(base.length)
    : address.pathname
  const matches = matchRoutes(router.routes, path) ?? []
  const matched = matches
    .filter(
      ({ route }) =>
        route.element !== null && (route.path ?? route.index ?? route.handle),
    )
    .map(({ route, pathname }) => ({
      name: nameOf(route),
      path: pathname,
      meta: route.handle ?? {},
    }))
  return {
    id: matches.at(-1)?.route.id,
    name: matched.at(-1)?.name,
    path,
    fullPath: path + address.search + address.hash,
    hash: address.hash,
    params: matches.at(-1)?.params ?? {},
    query: Object.fromEntries(new URLSearchParams(address.search)),
    meta: Object.assign({}, ...matched.map(({ meta }) => meta)),
    matched,
  }
}

/** A redirect. An address that is already in the history is replaced, so that Back still works. */
export function sendTo(path, request) {
  const { pathname, search } = new URL(request.url)
  const { hash } = window.location
  const shown = hash.startsWith('#/')
    ? hash.slice(1)
    : window.location.pathname + window.location.search
  return shown === pathname + search || !router.state.initialized
    ? replace(path)
    : redirect(path)
}

/** Whether a navigation leads to the address on show, as a link to the current page does. */
export function isShown(request) {
  const { pathname, search } = new URL(request.url)
  const { location, initialized } = router.state
  return (
    initialized && location.pathname === pathname && location.search === search
  )
}

/** A first middleware, which only waits: React Router starts to navigate before it returns the router that guards read. */
export async function routerCreated() {}
