import router from './router'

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

/** Every page, each with its whole path. */
export function allRoutes(pages = describeRoutes(router.routes), parent = '') {
  return pages.flatMap((page) => {
    const path = page.path.startsWith('/')
      ? page.path
      : [parent, page.path].filter(Boolean).join('/')
    return [
      { ...page, path },
      ...allRoutes(page.children ?? [], path.replace(/\/$/, '')),
    ]
  })
}
