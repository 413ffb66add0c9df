// Before: { name: 'user', params: { id }, query: { tab } }
// After: `/users/${id}?tab=${tab}`, as React Router's routes have no names.
import * as t from '@babel/types'
import { Follower } from '../../1-read/project/follow'
import type { Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { expression } from '../../syntax/code'
import { bare, keyOf, optionOf, rootOf, textOf, valueOf, variablesIn } from '../../syntax/nodes'
import { is, may, type Type } from '../../syntax/type'
import { variableOf, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { helper } from './helpers'
import { isRouter, tableOf } from './table'

export interface Surroundings {
  source: Source
  typeOf(node: t.Node): Type
  /** A parameter of the route on show, which a destination inherits if it gives none. */
  currentParam?(name: string): t.Expression
}

type Piece = string | t.Expression

function joined(pieces: Piece[]): t.Expression {
  const texts = ['']
  const holes: t.Expression[] = []
  for (const piece of pieces.map((next) =>
    typeof next === 'string'
      ? next
      : t.isNumericLiteral(next)
        ? String(next.value)
        : (textOf(next) ?? next),
  )) {
    if (typeof piece === 'string') texts[texts.length - 1] += piece
    else {
      holes.push(piece)
      texts.push('')
    }
  }
  if (holes.length === 0) return t.stringLiteral(texts[0]!)
  if (texts.join('') === '' && holes.length === 1) return holes[0]!
  return t.templateLiteral(
    texts.map((raw) => t.templateElement({ raw: raw.replace(/[`\\]/g, '\\$&') })),
    holes,
  )
}

const isWrittenOut = (node: t.Node | undefined): node is t.ObjectExpression =>
  t.isObjectExpression(node) && node.properties.every(keyOf)

function needsNoEncoding(value: t.Expression, name: string, { typeOf }: Surroundings): boolean {
  return (
    is(typeOf(value), 'number') ||
    /^[\w-]+$/.test(textOf(value) ?? '') ||
    /^(id|slug)$|Id$/.test(name)
  )
}

function fill(
  pattern: string,
  params: t.Node | undefined,
  around: Surroundings,
): Piece[] | undefined {
  if (params && !isWrittenOut(params)) return undefined
  const pieces = pattern
    .split(/(\/:\w+(?:\([^)]*\))?[?*+]?)/)
    .map((part, index): Piece[] | undefined => {
      if (index % 2 === 0) return [part]
      const name = /\w+/.exec(part)![0]
      const given = optionOf(params, name)
      if (/[?*]$/.test(part)) return given ? undefined : []
      const value = given ?? around.currentParam?.(name)
      return (
        value && [
          '/',
          !given || needsNoEncoding(value, name, around)
            ? value
            : expression`encodeURIComponent(${value})`,
        ]
      )
    })
  return pieces.every((list) => list !== undefined) ? pieces.flat() : undefined
}

function searchFor(query: t.Expression | undefined, around: Surroundings): Piece[] {
  if (!query) return []
  const entries = isWrittenOut(query)
    ? query.properties.map((item) => [keyOf(item)!, valueOf(item as t.ObjectProperty)] as const)
    : undefined
  if (!entries?.every(([, value]) => needsNoEncoding(value, '', around)))
    return [expression`${helper(around.source, 'searchOf')}(${query})`]
  return entries.flatMap(([name, value], index) => [`${index === 0 ? '?' : '&'}${name}=`, value])
}

/** Somewhere a destination is kept as data, so a value of unknown type may be one. */
const keepsDestinations = ({ files }: Project): boolean =>
  Object.values(files).some((text) =>
    /\b(to|route|link|location)\w*:\s*\{\s*(name|path)\b|<(?!router|nuxt)[^<>]*\s:to="\{/i.test(
      text,
    ),
  )

export function destinationOf(given: t.Expression, around: Surroundings): t.Expression {
  const { source } = around
  const table = tableOf(source.project)
  const to = bare(given)
  if (t.isConditionalExpression(to))
    return {
      ...to,
      consequent: destinationOf(to.consequent, around),
      alternate: destinationOf(to.alternate, around),
    }
  if (t.isLogicalExpression(to) && t.isObjectExpression(to.right))
    return { ...to, right: destinationOf(to.right, around) }
  const atRunTime = () => expression`${helper(source, 'pathTo')}(${given})`
  if (!t.isObjectExpression(to)) {
    const type = around.typeOf(to)
    return table &&
      (may(type, 'object') || (may(type, 'unknown') && keepsDestinations(source.project)))
      ? atRunTime()
      : given
  }

  const name = optionOf(to, 'name')
  const nameText =
    name &&
    (textOf(name) ??
      (variableOf(rootOf(name))?.imported &&
        new Follower(source.project).text({ path: source.path, node: name })))
  const record = table?.records.find((next) => next.name !== undefined && next.name === nameText)
  if (record && name) for (const variable of variablesIn(name)) source.unneeded.add(variable)
  const knowsNames = table?.records.every(({ isComputed }) => !isComputed)
  if (name && (!table || (textOf(name) && !record && knowsNames))) {
    source.manual(
      to,
      `React Router has no named routes, and ${table ? 'no route has this name' : 'the route table was not given'}: write the path.`,
      'routing',
      'RouterLink',
    )
    return t.stringLiteral('.')
  }
  const path = record
    ? fill(record.pattern, optionOf(to, 'params'), around)
    : name || optionOf(to, 'params')
      ? undefined
      : [optionOf(to, 'path') ?? '']
  if (!path || !isWrittenOut(to)) return table ? atRunTime() : t.stringLiteral('.')
  const address = joined([
    ...path,
    ...searchFor(optionOf(to, 'query'), around),
    optionOf(to, 'hash') ?? '',
  ])
  // An empty address would mean the route's own path, and not the page on show.
  return at(
    path.join('') === '' && optionOf(to, 'query') && !t.isTemplateLiteral(address)
      ? expression`{ search: ${address} }`
      : address,
    to,
  )
}

/** The root component, or one that it imports, such as a header. */
function isOnEveryPage({ project, path }: Source): boolean {
  const root = `${project.home}App.vue`
  if (!path.endsWith('.vue') || !tableOf(project) || !project.has(root)) return false
  const importsIt = (node: t.Node) =>
    t.isImportDeclaration(node) && project.resolve(node.source.value, root) === path
  return path === root || project.outline(root).some(importsIt)
}

/** `push`, `replace`, `back`, `forward` and `go`, as a call of `navigate`. */
export function navigation(
  navigate: Variable | t.Expression,
  method: string,
  first: t.Node | undefined,
  around: Surroundings,
): t.Expression | undefined {
  if (method === 'back') return expression`${navigate}(-1)`
  if (method === 'forward') return expression`${navigate}(1)`
  if (method === 'go') return expression`${navigate}(${first ?? t.numericLiteral(0)})`
  if (!t.isExpression(first)) return undefined
  const replaces =
    method === 'replace' || t.isBooleanLiteral(optionOf(first, 'replace'), { value: true })
  const to = destinationOf(first, around)
  if (replaces) return expression`${navigate}(${to}, { replace: true })`
  const { source } = around
  if (!t.isStringLiteral(to) || !to.value.startsWith('/') || !isOnEveryPage(source))
    return expression`${navigate}(${to})`
  source.explain(
    first,
    '`navigate` adds to the history even for the address on show, where Vue Router adds nothing, so there it replaces.',
    'routing',
    'useRouter',
  )
  return expression`${navigate}(${to}, { replace: ${helper(source, 'isAt')}(${clone(to)}) })`
}

export const NAVIGATES = /^(push|replace|back|forward|go)$/

/** `getRoutes()` and `resolve(to)`. */
export function lookUpInTable(
  method: string,
  to: t.Node | undefined,
  around: Surroundings,
): t.Expression | undefined {
  if (method === 'getRoutes') return expression`${helper(around.source, 'allRoutes')}()`
  return method === 'resolve' && t.isExpression(to)
    ? expression`${helper(around.source, 'resolveRoute')}(${destinationOf(to, around)})`
    : undefined
}

export const routerIn = (source: Source): Variable => {
  const { file, exported } = tableOf(source.project)!
  const own =
    source.path === file
      ? variablesIn(source.program).find((variable) => isRouter(variable, source))
      : undefined
  return own ?? source.imports.value(source.specifierOf(file), exported, 'router')
}
