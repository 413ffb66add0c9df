// The few functions that a project needs beside React Router. Only those that it uses are written.
import { listFact } from '../../1-read/project/facts'
import { folderOf, relativePath, withoutExtension } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import { generatedSource, type Source } from '../../1-read/project/source'
import type { Variable } from '../../syntax/variable'
import { tableOf, toPattern } from './table'

const used = listFact('router helper')

const HELPERS = {
  searchOf: `
type Query = Record<string, unknown>

/** A query string, without the values that are undefined. */
export function searchOf(query: Query = {}) {
  const params = new URLSearchParams()
  for (const [key, value] of Object.entries(query))
    for (const item of [value].flat()) if (item !== undefined) params.append(key, String(item ?? ''))
  // These characters are safe in a query, and easier to read as they are.
  const text = params.toString().replace(/%(2[14789CF]|3[ABDF]|40|5[BD]|7E)/g, decodeURIComponent)
  return text && \`?\${text}\`
}`,
  pathTo: `
const PATHS: Record<string, string> = __PATHS__

interface Destination {
  name?: string
  path?: string
  params?: Query
  query?: Query
  hash?: string
}

/** The address of a route that is known by its name. */
export function pathTo(to: string | Destination) {
  if (typeof to === 'string') return to
  const current = router.state.matches.at(-1)?.params
  const path = to.name ? generatePath(PATHS[to.name] ?? '/', { ...current, ...to.params }) : (to.path ?? '')
  return path + searchOf(to.query) + (to.hash ?? '')
}`,
  queryOf: `
/** A query as an object, with a list for a key that is given more than once. */
export function queryOf(params: URLSearchParams) {
  const entries = [...params.keys()].map((key) => {
    const values = params.getAll(key)
    return [key, values.length > 1 ? values : values[0]] as const
  })
  return Object.fromEntries(entries)
}`,
  nameOf: `
/** React Router numbers each route that has no id of its own. */
const nameOf = ({ id }: { id?: string }) => (id && /[a-z]/i.test(id) ? id : undefined)`,
  describeRoutes: `
interface Page {
  path: string
  name?: string
  meta: NonNullable<RouteObject['handle']>
  children?: Page[]
}

/** The pages of a table, for a menu. A route that only wraps others gives way to them. */
export function describeRoutes(routes: RouteObject[]): Page[] {
  return routes.flatMap(({ path, index, id, handle, children, element }) => {
    if (path === undefined && !index) return describeRoutes(children ?? [])
    if (element === null) return []
    return { path: path ?? '', name: nameOf({ id }), meta: handle ?? {}, children: children && describeRoutes(children) }
  })
}`,
  routeAt: `
/** What the route table says of an address. */
export function routeAt(address: { pathname: string; search: string; hash: string }) {
  const base = (router.basename ?? '').replace(/\\/$/, '')
  const path = address.pathname.startsWith(\`\${base}/\`) ? address.pathname.slice(base.length) : address.pathname
  const matches = matchRoutes(router.routes, path) ?? []
  const matched = matches
    .filter(({ route }) => route.element !== null && (route.path ?? route.index ?? route.handle))
    .map(({ route, pathname }) => ({ name: nameOf(route), path: pathname, meta: route.handle ?? {} }))
  return {
    id: matches.at(-1)?.route.id,
    name: matched.at(-1)?.name, path,
    fullPath: path + address.search + address.hash,
    hash: address.hash,
    params: matches.at(-1)?.params ?? {},
    query: Object.fromEntries(new URLSearchParams(address.search)),
    meta: Object.assign({}, ...matched.map(({ meta }) => meta)),
    matched,
  }
}`,
  allRoutes: `
/** Every page, each with its whole path. */
export function allRoutes(pages = describeRoutes(router.routes), parent = ''): Page[] {
  return pages.flatMap((page) => {
    const path = page.path.startsWith('/') ? page.path : [parent, page.path].filter(Boolean).join('/')
    return [{ ...page, path }, ...allRoutes(page.children ?? [], path.replace(/\\/$/, ''))]
  })
}`,
  resolveRoute: `
export function resolveRoute(to: string) {
  const { pathname, search, hash } = new URL(to, window.location.origin)
  const href = router.createHref({ pathname, search, hash, state: null, key: '' })
  return { ...routeAt({ pathname, search, hash }), href }
}`,
  sendTo: `
/** A redirect. An address that is already in the history is replaced, so that Back still works. */
export function sendTo(path: string, request: Request) {
  const { pathname, search } = new URL(request.url)
  const { hash } = window.location
  const shown = hash.startsWith('#/') ? hash.slice(1) : window.location.pathname + window.location.search
  return shown === pathname + search || !router.state.initialized ? replace(path) : redirect(path)
}`,
  isShown: `
/** Whether a navigation leads to the address on show, as a link to the current page does. */
export function isShown(request: Request) {
  const { pathname, search } = new URL(request.url)
  const { location, initialized } = router.state
  return initialized && location.pathname === pathname && location.search === search
}`,
  isAt: `
/** Whether this is the address on show. */
export function isAt(path: string) {
  const { pathname, search } = router.state.location
  return pathname + search === (router.basename ?? '').replace(/\\/$/, '') + path
}`,
  CustomLink: `
interface LinkState {
  href: string
  navigate: ReturnType<typeof useLinkClickHandler<Element>>
  isActive: boolean
  isExactActive: boolean
}

/** A link that renders nothing of its own, and leaves the elements to its child. */
export function CustomLink({ to, children }: { to: string; children: (state: LinkState) => React.ReactNode }) {
  const { pathname } = useResolvedPath(to)
  return children({
    href: useHref(to),
    navigate: useLinkClickHandler<Element>(to),
    isActive: useMatch({ path: pathname, end: pathname === '/' }) !== null,
    isExactActive: useMatch(pathname) !== null,
  })
}`,
  routerCreated: `
/** A first middleware, which only waits: React Router starts to navigate before it returns the router that guards read. */
export async function routerCreated() {}`,
  stay: `
/** Gives a navigation up, by going back to the address that is on show. */
export function stay() {
  const { location, initialized } = router.state
  return replace(initialized ? routeAt(location).fullPath : '/')
}`,
}

type Helper = keyof typeof HELPERS

/** Some query holds a list, which an address spells by repeating its key. */
export const repeatsQueryKeys = ({ files }: Project): boolean =>
  Object.values(files).some((text) =>
    /(isArray\(|concat\(|\[)\s*[\w$.]*\bquery\.|\bquery:\s*\{[^}]*:\s*\[/.test(text),
  )

const NEEDS: Partial<Record<Helper, Helper[]>> = {
  pathTo: ['searchOf'],
  stay: ['routeAt', 'nameOf'],
  routeAt: ['nameOf'],
  describeRoutes: ['nameOf'],
  allRoutes: ['describeRoutes', 'nameOf'],
  resolveRoute: ['routeAt', 'nameOf'],
}

function pathOfHelpers(project: Project): string {
  return project.freePath(
    `${folderOf(tableOf(project)?.file ?? project.home)}navigation${project.extension}`,
    `${project.home}route-helpers${project.extension}`,
  )
}

export function helper(source: Source, name: Helper): Variable {
  for (const next of [...(NEEDS[name] ?? []), name]) used.add(source.project.facts, '', next)
  return source.exported(pathOfHelpers(source.project), name)
}

export function declareHelpers(project: Project): Source | undefined {
  const wanted = used.get(project.facts, '')
  const hasLists = wanted.includes('routeAt') && repeatsQueryKeys(project)
  const names = (Object.keys(HELPERS) as Helper[]).filter(
    (name) => wanted.includes(name) || (hasLists && name === 'queryOf'),
  )
  if (names.length === 0) return undefined
  const table = tableOf(project)
  const path = pathOfHelpers(project)
  const paths = Object.fromEntries(
    (table?.records ?? []).flatMap(({ name, pattern }) =>
      name ? [[name, toPattern(pattern)]] : [],
    ),
  )
  const text = names
    .map((name) => HELPERS[name])
    .join('\n')
    .replace('__PATHS__', () => JSON.stringify(paths))
    .replace('query: Object.fromEntries', (plain) => (hasLists ? 'query: queryOf' : plain))
  const imported =
    'generatePath matchRoutes redirect replace useHref useLinkClickHandler useMatch useResolvedPath'
      .split(' ')
      .filter((name) => new RegExp(`[ (]${name}[(<]`).test(text))
  if (text.includes('RouteObject')) imported.push('type RouteObject')
  const head = [
    imported.length > 0 ? `import { ${imported.join(', ')} } from 'react-router'` : '',
    table && text.includes('router.')
      ? `import ${table.exported === 'default' ? 'router' : `{ ${table.exported} as router }`} from '${relativePath(path, withoutExtension(table.file))}'`
      : '',
  ]
  return generatedSource(project, path, `${head.join('\n')}\n${text}`)
}
