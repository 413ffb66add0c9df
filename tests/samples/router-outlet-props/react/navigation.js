import {
  generatePath,
  useHref,
  useLinkClickHandler,
  useMatch,
  useResolvedPath,
} from 'react-router'
import router from './router'

/** A query string, without the values that are undefined. */
export function searchOf(query = {}) {
  const params = new URLSearchParams()
  for (const [key, value] of Object.entries(query))
    for (const item of [value].flat())
      if (item !== undefined) params.append(key, String(item ?? ''))
  // These characters are safe in a query, and easier to read as they are.
  const text = params
    .toString()
    .replace(/%(2[14789CF]|3[ABDF]|40|5[BD]|7E)/g, decodeURIComponent)
  return text && `?${text}`
}

const PATHS = { Counter: '/', About: '/about' }

/** The address of a route that is known by its name. */
export function pathTo(to) {
  if (typeof to === 'string') return to
  const current = router.state.matches.at(-1)?.params
  const path = to.name
    ? generatePath(PATHS[to.name] ?? '/', { ...current, ...to.params })
    : (to.path ?? '')
  return path + searchOf(to.query) + (to.hash ?? '')
}

/** React Router numbers each route that has no id of its own. */
const nameOf = ({ id }) => (id && /[a-z]/i.test(id) ? id : undefined)

/** The pages of a table, for a menu. A route that only wraps others gives way to them. */
export function describeRoutes(routes) {
  return routes.flatMap(({ path, index, id, handle, children, element }) => {
    if (path === undefined && !index) return describeRoutes(children ?? [])
    if (element === null) return []
    return {
      path: path ?? '',
      name: nameOf({ id }),
      meta: handle ?? {},
      children: children && describeRoutes(children),
    }
  })
}

/** A link that renders nothing of its own, and leaves the elements to its child. */
export function CustomLink({ to, children }) {
  const { pathname } = useResolvedPath(to)

  return children({
    href: useHref(to),
    navigate: useLinkClickHandler(to),
    isActive: useMatch({ path: pathname, end: pathname === '/' }) !== null,
    isExactActive: useMatch(pathname) !== null,
  })
}
