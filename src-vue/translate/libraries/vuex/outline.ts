// Finds the project's `createStore`, and reads its modules from whichever files they are in.
import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import { Follower, type Located } from '../../1-read/project/follow'
import { isScript, isTest } from '../../1-read/project/paths'
import type { Declared, Project } from '../../1-read/project/project'
import type { SliceAddress } from '../../3-transform/redux/contract'
import { expression, property } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { annotationOf, bare, isCall, keyOf, resultOf, typeArgumentsOf } from '../../syntax/nodes'
import { declaratorOf, unexported } from '../../syntax/statements'
import { clone } from '../../syntax/walk'
import { nameParts } from './part-names'

export interface Part extends Located {
  node: t.Node
  /** Its name in the slice's contract. */
  key: string
  /** It is only another name for that member, such as a getter that gives one field. */
  isAlias?: boolean
}

export type PartKind = 'getters' | 'mutations' | 'actions'

export interface Module extends Record<PartKind, Map<string, Part>>, SliceAddress {
  id: string
  /** The keys that lead to its state. */
  place: string[]
  /** Its options. */
  origin: Located & { node: t.Node }
  /** What goes before the names of its getters, mutations and actions. */
  namespace: string
  /** Its first state: an object, or a choice between two. */
  state?: Located & { node: t.Node }
  stateType?: string
  fields: string[]
  children: Map<string, Module>
}

export interface Outline {
  /** The call of `createStore`. */
  origin: Located & { node: t.Node }
  /** The file that the Redux store is made in. */
  home: string
  root: Module
  modules: Module[]
  /** Those that are functions of the author's. */
  plugins: Located[]
  /** The declarations that hold parts of the store, and so are replaced. */
  replaced: Declared[]
}

export function isCreateStore(node: t.Node): boolean {
  if (!t.isCallExpression(node) && !t.isNewExpression(node)) return false
  const name = t.isIdentifier(node.callee) ? node.callee.name : keyOf(node.callee)
  return name === (t.isNewExpression(node) ? 'Store' : 'createStore')
}

/** The fields of a first state. */
export function fieldsOf(node: t.Node): Map<string, t.ObjectProperty> | undefined {
  const value = bare(node)
  if (t.isObjectExpression(value))
    return value.properties.every((item) => t.isObjectProperty(item) && keyOf(item))
      ? new Map(value.properties.map((item) => [keyOf(item)!, item as t.ObjectProperty]))
      : undefined
  if (!t.isConditionalExpression(value)) return undefined
  const [yes, no] = [fieldsOf(value.consequent), fieldsOf(value.alternate)]
  if (!yes || !no || String([...yes.keys()].sort()) !== String([...no.keys()].sort()))
    return undefined
  return new Map(
    [...yes].map(([key, item]) => [
      key,
      property(key, expression`${clone(value.test)} ? ${item.value} : ${no.get(key)!.value}`),
    ]),
  )
}

function stateIn(start: Located | undefined, follower: Follower): Module['state'] {
  const { path = '', node } = follower.value(start) ?? {}
  if (!node) return undefined
  if (fieldsOf(node)) return { path, node }
  const [only, second] = t.isObjectExpression(node) ? node.properties : []
  const inner = t.isFunction(node)
    ? resultOf(node)
    : isCall(node) && node.arguments.length === 0
      ? node.callee
      : t.isSpreadElement(only) && !second
        ? only.argument
        : undefined
  return inner && stateIn({ path, node: inner }, follower)
}

/** The name that the author gave the state's type, on the state or on what holds it. */
function typeIn(nodes: (t.Node | undefined)[]): string | undefined {
  for (const node of nodes) {
    const holder = declaratorOf(node)
    const value = holder?.init ?? node
    const type = t.isFunction(value)
      ? (value.returnType as t.TSTypeAnnotation | null)?.typeAnnotation
      : t.isTSAsExpression(value)
        ? value.typeAnnotation
        : t.isCallExpression(value)
          ? typeArgumentsOf(value)[0]
          : undefined
    const reference = referenceOf(type ?? annotationOf(holder?.id))
    const name =
      reference && /^(Module|StoreOptions)$/.test(reference.name)
        ? referenceOf(reference.args[0])?.name
        : reference?.name
    if (name && name !== 'Store') return name
  }
  return undefined
}

function readModule(
  start: Located,
  place: string[],
  outerNamespace: string,
  { follower, modules, home }: { follower: Follower; modules: Module[]; home: string },
  creation?: t.Node,
): Module | undefined {
  const before = follower.passed.length
  const origin = follower.value(start)
  const options = follower.entries(origin)
  if (!origin?.node || !options) return undefined
  const state = stateIn(options.get('state'), follower)
  if (options.has('state') && !state) return undefined
  const holders = follower.passed.slice(before).map(({ node }) => node)

  const path = origin.path === follower.project.main || place.length === 0 ? home : origin.path
  const [id = toName(place.join(' '))] = [toName(place.at(-1) ?? 'app')].filter((name) =>
    modules.every((other) => other.id !== name),
  )
  const isNamespaced = t.isBooleanLiteral(options.get('namespaced')?.node, { value: true })
  const module: Module = {
    id: modules.some((other) => other.id === id) ? `${id}Module` : id,
    path,
    place,
    key: `${path}#vuex/${place.join('/')}`,
    origin: { path: origin.path, node: origin.node },
    namespace:
      isNamespaced && place.length > 0 ? `${outerNamespace}${place.at(-1)}/` : outerNamespace,
    state,
    stateType: typeIn([options.get('state')?.node, ...holders.reverse(), creation]),
    fields: [...((state && fieldsOf(state.node)?.keys()) ?? [])],
    getters: new Map(),
    mutations: new Map(),
    actions: new Map(),
    children: new Map(),
  }
  modules.push(module)

  for (const kind of ['getters', 'mutations', 'actions'] as const) {
    const entries = options.has(kind) ? follower.entries(options.get(kind)) : []
    if (!entries) return undefined
    for (const [name, entry] of entries) {
      const found = follower.value(entry)
      if (!found || !t.isFunction(found.node)) return undefined
      module[kind].set(name, { path: found.path, node: found.node, key: name })
    }
  }
  nameParts(module, follower)

  const children = options.has('modules') ? follower.entries(options.get('modules')) : []
  if (!children) return undefined
  for (const [name, entry] of children) {
    const child = readModule(entry, [...place, name], module.namespace, { follower, modules, home })
    // One module under two names would need two slices in one place.
    if (
      !child ||
      modules.some((other) => other !== child && other.origin.node === child.origin.node)
    )
      return undefined
    module.children.set(name, child)
  }
  return module
}

/** Every plugin that is given in any case, such as in production. */
function pluginsIn(start: Located | undefined, follower: Follower): Located[] {
  const found = follower.value(start) ?? start
  const { path = '', node } = found ?? {}
  const inner = t.isArrayExpression(node)
    ? node.elements.filter((item) => item !== null)
    : t.isConditionalExpression(node)
      ? [node.consequent, node.alternate]
      : undefined
  return (
    inner?.flatMap((item) => pluginsIn({ path, node: item }, follower)) ?? (found ? [found] : [])
  )
}

/** The script that makes the store, and its call. */
export function creationIn(project: Project): Outline['origin'] | undefined {
  for (const path of project.paths) {
    if (!isScript(path) || isTest(path) || !/['"]vuex['"]/.test(project.files[path]!)) continue
    const node = project
      .outline(path)
      .map((next) => bare(declaratorOf(unexported(next) ?? undefined)?.init ?? unexported(next)))
      .find((next) => next && isCreateStore(next))
    if (node) return { path, node }
  }
  return undefined
}

/** `export const key = Symbol()` and `useStore` around Vuex's own, which TypeScript needed. */
function typingHelpers(project: Project, path: string): Declared[] {
  const hook = project.findDeclared(path, 'useStore')
  const value = declaratorOf(hook?.node)?.init ?? hook?.node
  const keys = project.outline(path).flatMap((node) => {
    const { id } = declaratorOf(unexported(node) ?? undefined) ?? {}
    return t.isIdentifier(id) && referenceOf(annotationOf(id))?.name === 'InjectionKey'
      ? (project.findDeclared(path, id.name) ?? [])
      : []
  })
  return hook && t.isFunction(value) && resultOf(value) ? [hook, ...keys] : keys
}

function readOutline(project: Project): Outline | undefined {
  const origin = creationIn(project)
  if (!origin) return undefined
  const { path } = origin
  const start = { path, node: (origin.node as t.CallExpression).arguments[0] }
  const home =
    path === project.main
      ? project.freePath(
          `${project.home}store${project.extension}`,
          `${project.home}redux-store${project.extension}`,
        )
      : path
  const follower = new Follower(project)
  const modules: Module[] = []
  const root = start.node && readModule(start, [], '', { follower, modules, home }, origin.node)
  if (!root) return undefined
  const plugins = pluginsIn(follower.entries(start)?.get('plugins'), follower).filter(
    ({ node }, index, all) => all.findIndex((other) => other.node === node) === index,
  )
  return {
    origin,
    home,
    root,
    modules,
    plugins,
    replaced: [...follower.passed, ...typingHelpers(project, path)],
  }
}

const outlines = new WeakMap<Project, Outline | undefined>()

/** Nothing, unless every module can be read without running the project. */
export function outlineOf(project: Project): Outline | undefined {
  if (!outlines.has(project)) outlines.set(project, readOutline(project))
  return outlines.get(project)
}

/** The getters, mutations or actions that answer to a full name. Modules with no namespace may share one. */
export const partsNamed = ({ modules }: Outline, kind: PartKind, name: string): [Module, Part][] =>
  modules.flatMap((module) => {
    const part =
      name.startsWith(module.namespace) && module[kind].get(name.slice(module.namespace.length))
    return part ? [[module, part]] : []
  })
