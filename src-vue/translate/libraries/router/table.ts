// The route table, read from the files as they were given, so that any file can ask about it.
import * as t from '@babel/types'
import { Follower } from '../../1-read/project/follow'
import { isScript, isTest } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import {
  bare,
  isCall,
  isCallback,
  methodCall,
  optionOf,
  textOf,
  type Call,
  type Callback,
} from '../../syntax/nodes'
import { declaratorOf, returnedBy, unexported } from '../../syntax/statements'
import type { Variable } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'

export interface RouteRecord {
  /** The file that holds its object, and where that starts. */
  file: string
  start: number
  name: string | undefined
  /** Its whole path, as Vue Router writes it. */
  pattern: string
  /** Its own path, if that can be read without running the project. */
  path: string | undefined
  /** Its path or its name is only known when it runs. */
  isComputed: boolean
  parent: RouteRecord | undefined
  hasChildren: boolean
  /** The file of its component. */
  page: string | undefined
}

export interface RouteTable {
  /** The file that makes the router, and the name that it exports it by. */
  file: string
  exported: string
  records: RouteRecord[]
  options: t.Node | undefined
}

const joinPaths = (parent: string, path: string): string =>
  path.startsWith('/') ? path : path === '' ? parent || '/' : `${parent.replace(/\/$/, '')}/${path}`

function pageIn(component: t.Node | undefined, file: string, project: Project): string | undefined {
  const found = t.isIdentifier(component)
    ? project.findDeclared(file, component.name)
    : { path: file, node: component }
  if (!found?.node) return component && found?.path
  const [loading] = findAll(found.node, (node) => isCall(node) && t.isImport(node.callee)) as Call[]
  return loading && project.resolve(textOf(loading.arguments[0]) ?? '', found.path)
}

function collect(
  given: t.Node | null | undefined,
  file: string,
  parent: RouteRecord | undefined,
  project: Project,
  records: RouteRecord[],
  depth = 0,
): void {
  const node = bare(given)
  const next = (inner: t.Node | null | undefined, where = file) =>
    collect(inner, where, parent, project, records, depth + 1)
  if (!node || depth > 12) return
  if (t.isArrayExpression(node)) node.elements.forEach((item) => next(item))
  else if (t.isSpreadElement(node)) next(node.argument)
  else if (methodCall(node)?.name === 'concat')
    [methodCall(node)!.object, ...methodCall(node)!.args].forEach((part) => next(part))
  else if (methodCall(node)?.name === 'map' && isCallback(methodCall(node)!.args[0]))
    returnedBy(methodCall(node)!.args[0] as Callback).forEach((item) => next(item))
  else if (t.isIdentifier(node)) {
    const found = project.findDeclared(file, node.name)
    if (found) next(declaratorOf(found.node)?.init ?? found.node, found.path)
  } else if (
    t.isObjectExpression(node) &&
    (optionOf(node, 'path') ?? optionOf(node, 'component'))
  ) {
    const follower = new Follower(project)
    const entries = follower.entries({ path: file, node })
    const [path, name] = ['path', 'name'].map((key) =>
      follower.text(entries?.get(key) ?? { path: file, node: optionOf(node, key) }),
    )
    const children = optionOf(node, 'children')
    const pattern = joinPaths(parent?.pattern ?? '', path ?? '')
    const record = {
      file,
      start: node.start!,
      name,
      path,
      isComputed:
        path === undefined || (name === undefined && optionOf(node, 'name') !== undefined),
      pattern,
      parent,
      hasChildren: children !== undefined,
      page: pageIn(optionOf(node, 'component'), file, project),
    }
    records.push(record)
    collect(children, file, record, project, records, depth + 1)
  }
}

export const isCreateRouter = (node: t.Node | null | undefined): node is t.CallExpression =>
  t.isCallExpression(node) && t.isIdentifier(node.callee, { name: 'createRouter' })

const holdsRouter = (node: t.Statement): boolean =>
  isCreateRouter(bare(declaratorOf(unexported(node) ?? undefined)?.init ?? unexported(node)))

function read(project: Project): RouteTable | undefined {
  const file = project.paths.find(
    (path) =>
      isScript(path) &&
      !isTest(path) &&
      /\bcreateRouter\(/.test(project.files[path]!) &&
      project.files[path]!.includes('vue-router') &&
      project.outline(path).some(holdsRouter),
  )
  const body = file ? project.outline(file) : []
  const holder = body.find(holdsRouter)
  if (!file || !holder) return undefined
  const declarator = declaratorOf(unexported(holder)!)
  const [options] = (bare(declarator?.init ?? unexported(holder)) as t.CallExpression).arguments
  const records: RouteRecord[] = []
  collect(optionOf(options, 'routes'), file, undefined, project, records)
  const local = t.isIdentifier(declarator?.id) ? declarator.id.name : 'default'
  return {
    file,
    exported: project.findDeclared(file, 'default')?.name === local ? 'default' : local,
    records,
    options,
  }
}

const known = new WeakMap<Project, RouteTable | undefined>()

export function tableOf(project: Project): RouteTable | undefined {
  if (!known.has(project)) known.set(project, read(project))
  return known.get(project)
}

/** A parameter that takes the rest of the path. */
export const SPLAT = /:(\w+)(?:\(\.\*\)[*+]?|[*+])$/

/** A path as React Router writes it. */
export const toPattern = (path: string): string =>
  path.replace(SPLAT, '*').replace(/(:\w+)\([^)]*\)/g, '$1')

/** Whether a variable is the router itself. */
export function isRouter(variable: Variable | undefined, source: Source): boolean {
  const table = tableOf(source.project)
  const found =
    variable && table && (variable.imported || source.path === table.file)
      ? source.declared(variable)
      : undefined
  return (
    found?.path === table?.file &&
    isCreateRouter(bare(declaratorOf(found?.node)?.init ?? found?.node))
  )
}

/** The scripts that add a guard for every route. */
export const guardedFiles = (project: Project): string[] =>
  project.paths.filter(
    (path) =>
      isScript(path) &&
      !isTest(path) &&
      /\.(beforeEach|beforeResolve|afterEach)\(/.test(project.files[path]!),
  )
