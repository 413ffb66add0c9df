// Before: createRouter({ history, routes }), and calls on that router from any file.
// After: createBrowserRouter([{ Component: App, children: routes }]), and router.navigate(…).
import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import {
  annotate,
  bodyOf,
  declareFunction,
  expression,
  member,
  property,
  statement,
  tsType,
  unknownMember,
} from '../../syntax/code'
import { element, fragment, tagFor } from '../../syntax/jsx'
import {
  bare,
  globalName,
  isCall,
  isMember,
  keyOf,
  mentions,
  methodCall,
  optionOf,
  variablesIn,
} from '../../syntax/nodes'
import { declaratorOf, expressionOf, variablesOf } from '../../syntax/statements'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, contains, findAll, inherit, rewrite, walk } from '../../syntax/walk'
import { lookUpInTable, NAVIGATES, navigation } from './destination'
import { outsideComponents, toMiddleware } from './guards'
import { helper } from './helpers'
import { importRouterInStores } from './outside'
import { translateRecord } from './records'
import { guardedFiles, isCreateRouter, isRouter, tableOf, toPattern } from './table'

const GUARDS = ['beforeEach', 'beforeResolve', 'afterEach']

const TYPES: Record<string, string> = {
  RouteRecordRaw: 'RouteObject',
  RouteParams: 'Params',
  RouteLocationRaw: 'To',
  LocationQuery: 'Params',
}

function replaceTypes(source: Source): void {
  const names = source.program.body.flatMap((node) =>
    t.isImportDeclaration(node) && node.source.value === 'vue-router'
      ? node.specifiers.map(({ local }) => local.name)
      : [],
  )
  if (names.length === 0) return
  rewrite(source.program, (node) => {
    const name = t.isTSTypeReference(node) ? referenceOf(node)?.name : undefined
    if (!name || !names.includes(name)) return undefined
    if (TYPES[name]) return source.imports.type('react-router', TYPES[name])
    return name.startsWith('RouteLocation') && tableOf(source.project)
      ? tsType`ReturnType<${t.tsTypeQuery(use(helper(source, 'routeAt')))}>`
      : undefined
  })
}

/** Calls on the imported router, which work the same inside a component and outside. */
export function prepareRouterUses(source: Source): void {
  replaceTypes(source)
  if (!tableOf(source.project)) return
  importRouterInStores(source)
  translateRouterCalls(source)
}

/** It is run again on a component, for the calls in its template. */
export function translateRouterCalls(source: Source): void {
  const { project, path } = source
  if (
    !tableOf(project) ||
    !(
      /router/i.test(project.files[path]!) ||
      project
        .outline(path)
        .some(
          (node) =>
            t.isImportDeclaration(node) &&
            project.resolve(node.source.value, path) === tableOf(project)!.file,
        )
    )
  )
    return
  const routers = new Set(
    variablesIn(source.program).filter((variable) => isRouter(variable, source)),
  )
  if (routers.size === 0) return
  rewrite(source.program, (node) => {
    if (
      t.isTSTypeQuery(node) &&
      t.isTSQualifiedName(node.exprName) &&
      NAVIGATES.test(node.exprName.right.name)
    )
      node.exprName.right = t.identifier('navigate')
    if (
      isMember(node) &&
      keyOf(node) === 'value' &&
      isMember(node.object) &&
      keyOf(node.object) === 'currentRoute' &&
      routers.has(variableOf(node.object.object)!)
    ) {
      source.isChanged = true
      return expression`${helper(source, 'routeAt')}(${node.object.object}.state.location)`
    }
    if (
      isMember(node) &&
      keyOf(node) === 'routes' &&
      isMember(node.object) &&
      keyOf(node.object) === 'options' &&
      routers.has(variableOf(node.object.object)!)
    )
      return expression`${helper(source, 'describeRoutes')}(${node.object.object}.routes)`
    const { object, name = '', args = [] } = methodCall(node) ?? {}
    if (!object || !routers.has(variableOf(object)!) || [...GUARDS, 'navigate'].includes(name))
      return undefined
    source.isChanged = true
    if (NAVIGATES.test(name))
      return navigation(member(object, 'navigate'), name, args[0], outsideComponents(source))
    if (name === 'isReady') return expression`Promise.resolve()`
    const lookUp = lookUpInTable(name, args[0], outsideComponents(source))
    if (lookUp) return lookUp
    source.manual(
      node,
      `React Router has no \`router.${name}\`: see its entry in the dictionary.`,
      'routing',
      name,
    )
    return expression`${unknownMember(name)}(${args})`
  })
}

/** A menu that is made from the imported table reads the names that Vue Router's records had. */
export function describeImportedTable({ source, block }: Unit): void {
  const isTable = (variable: Variable | undefined) => {
    const { path, node } = (variable?.imported && source.declared(variable)) || {}
    const list = bare(declaratorOf(node)?.init ?? node)
    return (
      t.isArrayExpression(list) &&
      tableOf(source.project)?.records.some(
        ({ file, start }) => file === path && start === list.elements[0]?.start,
      )
    )
  }
  const tables = source.program.body
    .filter((node) => t.isImportDeclaration(node))
    .flatMap(variablesOf)
    .filter(isTable)
  if (tables.length > 0)
    rewrite(block, (node) =>
      tables.includes(variableOf(node)!)
        ? expression`${helper(source, 'describeRoutes')}(${clone(node)})`
        : undefined,
    )
}

function translateRecords(source: Source): void {
  const records = tableOf(source.project)!.records.filter(({ file }) => file === source.path)
  for (const statement of [...source.program.body]) {
    const { body } = source.program
    const writer = {
      source,
      hoist: (node: t.Statement) =>
        void body.splice(body.indexOf(statement), 0, at(node, statement)),
    }
    const aliased = new Map<t.Node, t.ObjectExpression[]>()
    rewrite(statement, (node) => {
      if (t.isArrayExpression(node))
        node.elements = node.elements.flatMap((item) => [item, ...(aliased.get(item!) ?? [])])
      const record = t.isObjectExpression(node) && records.find(({ start }) => start === node.start)
      if (!record) return undefined
      const [own, ...others] = translateRecord(node, record, writer)
      aliased.set(own!, others)
      source.isChanged = true
      return own
    })
  }
}

/** Takes `router.beforeEach(…)` and its kin out of the file, as functions. */
function takeGuards(source: Source): Variable[] {
  const { program, project } = source
  const table = tableOf(project)!
  const taken: { variable: Variable; kind: string }[] = []
  const hasRedirects = table.records.some(({ file }) => /\bredirect\s*:/.test(project.files[file]!))
  walk(program, (block) => {
    if (!t.isProgram(block) && !t.isBlockStatement(block)) return
    block.body = block.body.map((node) => {
      const { object, name = '', args = [] } = methodCall(expressionOf(node)) ?? {}
      if (
        !GUARDS.includes(name) ||
        !t.isExpression(args[0]) ||
        !/router/i.test(variableOf(object)?.name ?? '')
      )
        return node
      const middleware = toMiddleware(args[0], source, name !== 'afterEach')
      const body = bodyOf(middleware)
      const position = body.findIndex((next) =>
        contains(next, (inner) => globalName(inner) === 'URL'),
      )
      const to = variableOf(declaratorOf(body[position])?.id)
      if (hasRedirects && to && middleware.params.length > 0)
        body.splice(position + 1, 0, statement`if (${to}.meta.isRedirect) return`)
      source.isChanged = true
      if (source.path !== table.file || block !== program)
        return inherit(
          statement`${source.exported(table.file, 'guards')}.push(${middleware})`,
          node,
        )
      taken.push({ variable: invent(name), kind: name })
      return inherit(declareFunction(taken.at(-1)!.variable, middleware), node)
    })
  })
  return taken
    .sort((a, b) => GUARDS.indexOf(a.kind) - GUARDS.indexOf(b.kind))
    .map(({ variable }) => variable)
}

function rootComponent(source: Source): Variable | undefined {
  const { project } = source
  const [call] = project.main
    ? project
        .outline(project.main)
        .flatMap((node) =>
          findAll(
            node,
            (next) => isCall(next) && t.isIdentifier(next.callee, { name: 'createApp' }),
          ),
        )
    : []
  const name =
    isCall(call) && t.isIdentifier(call.arguments[0]) ? call.arguments[0].name : undefined
  const path = name
    ? project.findDeclared(project.main!, name)?.path
    : project.paths.find((next) => next === `${project.home}App.vue`)
  const own = variablesIn(source.program).find(
    (variable) => variable.imported && source.declared(variable)?.path === path,
  )
  return path
    ? (own ?? source.imports.value(source.specifierOf(path), 'default', 'App'))
    : undefined
}

/** The call that makes the history, out of the constant that may hold it. */
function takeHistory(
  given: t.Expression | undefined,
  { program }: Source,
): t.Node | null | undefined {
  const holder = program.body.find(
    (node) => variableOf(given) && variableOf(declaratorOf(node)?.id) === variableOf(given),
  )
  program.body = program.body.filter((node) => node !== holder)
  const history = declaratorOf(holder)?.init ?? given
  // A choice is between the browser's and a server's.
  return t.isConditionalExpression(history)
    ? [history.consequent, history.alternate].find(
        (node) => vueCall(node) !== 'createMemoryHistory',
      )
    : history
}

function createRouter(call: t.CallExpression, guards: Variable[], source: Source): t.Expression {
  const { project, program } = source
  const table = tableOf(project)!
  const [options] = call.arguments
  const history = takeHistory(optionOf(options, 'history'), source)
  const kind = /Hash|Memory/.exec(vueCall(history) ?? '')?.[0] ?? 'Browser'
  const base = kind === 'Browser' && isCall(history) ? history.arguments[0] : undefined
  const given = optionOf(options, 'routes') ?? expression`[]`
  if (table.records.length === 0)
    source.manual(
      given,
      'These routes are not written out, so they are not translated: give each a `path` and a `Component`.',
      'routing',
      'routes',
    )

  // With no route for it, Vue shows the app with an empty view, and React Router an error.
  const catchesAll = table.records.some(({ pattern }) => toPattern(pattern) === '/*')
  let routes: t.Expression = catchesAll
    ? given
    : t.arrayExpression([
        ...(t.isArrayExpression(given) ? given.elements : [t.spreadElement(given)]),
        expression`{ path: '*', element: null }`,
      ])
  const isOpen =
    guardedFiles(project).some((path) => path !== source.path) ||
    mentions(program, source.exported(source.path, 'guards'))
  const shared = source.exported(source.path, 'guards')
  const isGuarded =
    guards.length > 0 ||
    table.records.some(({ file }) => project.files[file]!.includes('beforeEnter'))
  // This route is around all the others, so it waits for their own guards too.
  const list = () => expression`[${helper(source, 'routerCreated')}, ${guards}]`
  if (isOpen) {
    const type = source.isTyped
      ? t.tsArrayType(source.imports.type('react-router', 'MiddlewareFunction'))
      : undefined
    program.body.splice(
      program.body.findIndex((node) => contains(node, (next) => next === call)),
      0,
      statement`export const ${annotate(use(shared), type)} = ${list()}`,
    )
  }
  const middleware = isOpen
    ? [property('middleware', shared), property('loader', expression`() => null`)]
    : isGuarded
      ? [property('middleware', list())]
      : []
  const waits =
    middleware.length > 0 ||
    table.records.some(({ file }) => project.files[file]!.includes('import('))
  if (waits)
    routes = expression`[${t.objectExpression([...middleware, property('HydrateFallback', expression`() => null`), property('children', routes)])}]`

  const app = rootComponent(source)
  const scrolls = optionOf(options, 'scrollBehavior') !== undefined
  if (app && scrolls) source.useJsx()
  const shown = (variable: Variable) => element(tagFor(variable), [], [])
  const layout =
    app &&
    (scrolls
      ? property(
          'element',
          fragment([shown(app), shown(source.imports.value('react-router', 'ScrollRestoration'))]),
        )
      : property('Component', app))
  if (layout) routes = expression`[${t.objectExpression([layout, property('children', routes)])}]`
  source.explain(
    call,
    'The root component is the route around all the others, as links work only inside the router.',
    'routing',
    'createRouter',
  )
  return expression`${source.imports.value('react-router', `create${kind}Router`)}(${routes}, ${base ? [expression`{ basename: ${base} }`] : []})`
}

export function translateRouterModule(source: Source): void {
  const table = tableOf(source.project)
  if (!table) return
  const writesMeta = (node: t.Node) =>
    t.isAssignmentExpression(node) && isMember(node.left) && keyOf(node.left.object) === 'meta'
  for (const write of guardedFiles(source.project).includes(source.path)
    ? findAll(source.program, writesMeta)
    : [])
    source.manual(
      write,
      'A page will not see what a guard puts in `meta`: return it from the route’s `loader`.',
      'routing',
      'meta',
    )
  translateRecords(source)
  const guards = guardedFiles(source.project).includes(source.path) ? takeGuards(source) : []
  if (source.path !== table.file) return
  const [call] = findAll(source.program, isCreateRouter)
  const made = createRouter(call!, guards, source)
  rewrite(source.program, (node) => (node === call ? made : undefined))
  // The helpers import it, even from the main file.
  const holder = source.program.body.find((node) => declaratorOf(node)?.init === made)
  if (holder && source.path === source.project.main)
    source.program.body[source.program.body.indexOf(holder)] = inherit(
      t.exportNamedDeclaration(holder as t.Declaration),
      holder,
    )
  source.isChanged = true
}
