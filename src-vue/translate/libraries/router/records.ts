// Before: { path: '/users/:id', name: 'user', component: User, props: true, meta, beforeEnter }
// After: { path: '/users/:id', id: 'user', Component: UserRoute, handle, middleware }
import * as t from '@babel/types'
import { contracts } from '../../1-read/component/contract'
import { Follower } from '../../1-read/project/follow'
import { componentName } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { vueName } from '../../1-read/vue-names'
import { standInFor } from '../../3-transform/module/missing'
import {
  expression,
  member,
  property,
  statement,
  statements,
  withTypeArgument,
} from '../../syntax/code'
import { attributeOf, element, tagFor } from '../../syntax/jsx'
import {
  isCall,
  isCallback,
  isMember,
  keyOf,
  mentions,
  optionOf,
  resultOf,
  textOf,
  valueOf,
  type Callback,
} from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, contains, inherit, rewrite } from '../../syntax/walk'
import { destinationOf } from './destination'
import { outsideComponents, toMiddleware } from './guards'
import { helper } from './helpers'
import { takesFromOutlet } from './outlet'
import { splatParam } from './router'
import { guardedFiles, tableOf, toPattern, type RouteRecord } from './table'

const isLoader = (node: t.Node | undefined): node is Callback =>
  isCallback(node) && contains(node, t.isImport)

interface Writer {
  source: Source
  /** Puts a declaration above the table. */
  hoist(node: t.Statement): void
}

/** The attributes that a route's `props` give its page, and the statements that they need. */
function routeProps(
  props: t.Expression,
  { pattern, page }: RouteRecord,
  source: Source,
): { opening: t.Statement[]; attributes: t.JSXOpeningElement['attributes'] } {
  const hook = (name: string) => expression`${source.imports.value('react-router', name)}()`
  const declared = page ? contracts.get(source.project.facts, page)?.props : undefined
  const attributeFor = (name: string, value: t.Expression) =>
    attributeOf(declared?.[name]?.name ?? name, value)
  if (t.isObjectExpression(props) && props.properties.every(keyOf))
    return {
      opening: [],
      attributes: props.properties.map((item) =>
        attributeFor(keyOf(item)!, valueOf(item as t.ObjectProperty)),
      ),
    }

  if (t.isBooleanLiteral(props)) {
    const params = invent('params')
    const attributes = [...pattern.matchAll(/:(\w+)/g)]
      .map(([, name]) => name!)
      .filter((name) => props.value && (!declared || declared[name]))
      .map((name) =>
        attributeFor(
          name,
          splatParam(use(params), name, source.project) ??
            t.tsNonNullExpression(member(params, name)),
        ),
      )
    return {
      opening: attributes.length > 0 ? statements`const ${params} = ${hook('useParams')}` : [],
      attributes,
    }
  }

  const own = isCallback(props) ? variableOf(props.params[0]) : undefined
  const route = own ?? invent('route')
  return {
    opening: statements`const ${route} = ${helper(source, 'routeAt')}(${hook('useLocation')})`,
    attributes: [
      t.jsxSpreadAttribute((own && resultOf(props as Callback)) ?? expression`${props}(${route})`),
    ],
  }
}

/** The page with its props, inside a component that reads the route if they depend on it. */
function withProps(
  page: Variable,
  props: t.Expression,
  record: RouteRecord,
  { source, hoist }: Writer,
): t.ObjectProperty {
  const { opening, attributes } = routeProps(props, record, source)
  if (takesFromOutlet(record.page, source.project)) {
    const given = invent('props')
    const type = source.isTyped
      ? source.imports.type('react', 'ComponentProps', t.tsTypeQuery(use(page)))
      : undefined
    opening.push(
      statement`const ${given} = ${withTypeArgument(expression`${source.imports.value('react-router', 'useOutletContext')}()`, type)}`,
    )
    attributes.unshift(t.jsxSpreadAttribute(use(given)))
  }
  if (attributes.length === 0) return property('Component', page)
  source.useJsx()
  const shown = element(tagFor(page), attributes, [])
  if (opening.length === 0) return property('element', shown)
  const wrapper = invent(`${page.name}Route`)
  hoist(statement`function ${wrapper}() { ${opening}; return ${shown} }`)
  return property('Component', wrapper)
}

function pageOf(
  object: t.ObjectExpression,
  record: RouteRecord,
  writer: Writer,
): t.ObjectProperty[] {
  const { source, hoist } = writer
  const views = optionOf(object, 'components')
  if (views)
    source.manual(
      views,
      'React Router has one outlet to a route, so only the default view is shown: render the others in a layout.',
      'routing',
      'RouterView',
    )
  const given = optionOf(object, 'component') ?? optionOf(views, 'default')
  if (!given || vueName(given) === 'RouterView') return []
  const found = source.declared(variableOf(given))
  const maker = isCall(given) ? source.declared(variableOf(given.callee))?.node : undefined
  const isLoaded =
    isLoader(given) ||
    isLoader(declaratorOf(found?.node)?.init ?? undefined) ||
    (maker && contains(maker, t.isImport))
  const loader = isLoaded ? given : undefined
  const props = (!views && optionOf(object, 'props')) || t.booleanLiteral(false)
  const hasProps =
    !t.isBooleanLiteral(props, { value: false }) || takesFromOutlet(record.page, source.project)
  if (!loader && !variableOf(given)) {
    source.manual(
      given,
      'This page is not a single-file component: write it as a function that returns JSX.',
      'jsx',
      'component',
    )
    return [property('Component', standInFor(source, 'UnportedPage', true))]
  }
  if (!loader) return [withProps(variableOf(given)!, props, record, writer)]

  const loading = (isCallback(loader) && resultOf(loader)) || expression`${loader}()`
  if (!hasProps)
    return [property('lazy', expression`async () => ({ Component: (await ${loading}).default })`)]
  const specifier = isCall(loading) ? textOf(loading.arguments[0]) : undefined
  const page = invent(specifier ? componentName(specifier) : 'Page')
  hoist(statement`const ${page} = ${source.react('lazy')}(() => ${loading})`)
  return [withProps(page, props, record, writer)]
}

function redirectOf(
  to: t.Expression,
  record: RouteRecord,
  { source, hoist }: Writer,
): t.ObjectProperty {
  const navigate = (address: t.Expression) =>
    element(
      tagFor(source.imports.value('react-router', 'Navigate')),
      [attributeOf('to', address), attributeOf('replace', t.booleanLiteral(true))],
      [],
    )
  const path = textOf(to)
  const absolute =
    path !== undefined && !path.startsWith('/')
      ? t.stringLiteral(record.pattern.replace(/[^/]*$/, path))
      : to
  source.useJsx()
  const route = (isCallback(to) && variableOf(to.params[0])) || invent('route')
  const around = {
    ...outsideComponents(source),
    currentParam: (name: string) => member(member(route, 'params'), name),
  }
  const target = isCallback(to) ? (resultOf(to) ?? expression`${to}(${route})`) : absolute
  const address = rewrite(destinationOf(target, around), (node) =>
    isMember(node) && keyOf(node.object) === 'params'
      ? splatParam(node.object as t.Expression, keyOf(node) ?? '', source.project)
      : undefined,
  )
  if (!mentions(address, route)) return property('element', navigate(address))
  const wrapper = invent('Redirect')
  hoist(
    statement`function ${wrapper}() { const ${route} = ${helper(source, 'routeAt')}(${source.imports.value('react-router', 'useLocation')}()); return ${navigate(address)} }`,
  )
  return property('Component', wrapper)
}

/** A child may have a path that does not start with its parent's, which only a parent with no path allows. */
function isLayoutOnly(record: RouteRecord | undefined, { project }: Source): boolean {
  const isBelow = (next: RouteRecord | undefined): boolean =>
    next !== undefined && (next.parent === record || isBelow(next.parent))
  return (
    record !== undefined &&
    tableOf(project)!.records.some(
      (next) =>
        isBelow(next) && !`${next.pattern}/`.startsWith(record.pattern.replace(/\/?$/, '/')),
    )
  )
}

export function translateRecord(
  object: t.ObjectExpression,
  record: RouteRecord,
  writer: Writer,
): t.ObjectExpression[] {
  const { source } = writer
  const spread = object.properties.findLast((item) => t.isSpreadElement(item))?.argument
  const spreadKeys =
    spread && new Follower(source.project).entries({ path: source.path, node: spread })
  const option = (name: string) =>
    optionOf(object, name) ??
    (spread && (spreadKeys?.has(name) ?? /^(path|name|meta)$/.test(name))
      ? member(clone(spread), name)
      : undefined)
  const { path } = record
  if (path && /:\w+\((?!\.\*\))|[^/]:\w|:\w+[*+]\//.test(path))
    source.manual(
      object,
      'React Router matches a parameter as a whole segment, with no pattern: check it in the page or in a loader.',
      'routing',
      'path',
    )
  const whole = path !== undefined && isLayoutOnly(record.parent, source) ? record.pattern : path
  const place = isLayoutOnly(record, source)
    ? []
    : whole === '' && !record.hasChildren
      ? [property('index', t.booleanLiteral(true))]
      : [
          property(
            'path',
            whole === undefined || (whole === path && toPattern(whole) === whole)
              ? option('path')!
              : t.stringLiteral(toPattern(whole)),
          ),
        ]

  const redirect = option('redirect') && redirectOf(option('redirect')!, record, writer)
  // A guard skips it, as Vue Router's are not asked about a redirect.
  const skips =
    guardedFiles(source.project).length > 0
      ? [property('handle', expression`{ isRedirect: true }`)]
      : []
  const children = option('children')
  if (redirect && children) {
    const own = t.objectExpression([
      isLayoutOnly(record, source)
        ? property('path', t.stringLiteral(record.pattern))
        : property('index', t.booleanLiteral(true)),
      redirect,
      ...skips,
    ])
    object.properties.splice(
      object.properties.findIndex((item) => keyOf(item) === 'children'),
      1,
      property(
        'children',
        t.arrayExpression([
          own,
          ...(t.isArrayExpression(children) ? children.elements : [t.spreadElement(children)]),
        ]),
      ),
    )
  }
  const enter = option('beforeEnter')
  const guards = enter
    ? t.isArrayExpression(enter)
      ? (enter.elements as t.Expression[])
      : [enter]
    : []
  const rest =
    redirect && !children
      ? [redirect, ...skips]
      : [
          ...pageOf(object, record, writer),
          ...(option('meta') ? [property('handle', option('meta')!)] : []),
          ...(guards.length > 0
            ? [
                property(
                  'middleware',
                  expression`[${guards.map((guard) => toMiddleware(guard, source))}]`,
                ),
              ]
            : []),
          ...(children ? [property('children', option('children')!)] : []),
        ]
  const isSecond =
    tableOf(source.project)!.records.find(({ name }) => name === record.name) !== record &&
    record.name !== undefined
  const id = option('name') && !isSecond ? [property('id', option('name')!)] : []
  const alias = option('alias')
  const aliases = (t.isArrayExpression(alias) ? alias.elements : [alias]).flatMap(
    (node) => textOf(node) ?? [],
  )
  const unnamed = (node: t.ObjectProperty) =>
    rewrite(
      clone(node),
      (next) =>
        void (
          t.isObjectExpression(next) &&
          next.properties.some((item) => /^(path|index)$/.test(keyOf(item) ?? '')) &&
          (next.properties = next.properties.filter((item) => keyOf(item) !== 'id'))
        ),
    )
  return [
    inherit(t.objectExpression([...place, ...id, ...rest]), object),
    ...aliases.map((next) =>
      at(
        t.objectExpression([
          property('path', t.stringLiteral(toPattern(next))),
          ...rest.map(unnamed),
        ]),
        object,
      ),
    ),
  ]
}
