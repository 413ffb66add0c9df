import { matchRoutes } from 'react-router'
import router from './router'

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
