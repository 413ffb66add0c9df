// Finds the project's `createI18n`, and every message that it is given.
import * as t from '@babel/types'
import { Follower, type Located } from '../../1-read/project/follow'
import { folderOf, isScript, isTest, stemOf } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import {
  bare,
  declaredBy,
  isCall,
  keyOf,
  optionOf,
  textOf,
  valueOf,
  type Call,
} from '../../syntax/nodes'
import { declaratorOf, unexported } from '../../syntax/statements'
import { contains, findAll } from '../../syntax/walk'
import { includedFiles, loadedFiles } from './message-files'
import { flatten, formsOf, isMessages, placeholdersOf, type Messages } from './messages'
import { tagsByKey } from './slots'

/** Some of a locale's messages: a JSON file, or an object in a script. */
export interface Sheet extends Located {
  locale: string
  /** What goes before its keys. */
  prefix: string
}

export interface Catalogue {
  /** The script that calls `createI18n`. */
  path: string
  /** Its options, and the script that they are written in. */
  options: t.ObjectExpression
  optionsPath: string
  /** The function of the author's that passes its parameter on to `createI18n`, if one does. */
  factory?: string
  sheets: Sheet[]
  /** Each locale's messages, by their dotted keys. */
  locales: Map<string, Map<string, string>>
  /** A message for each key, from whichever locale has the most forms. */
  texts: Map<string, string>
  /** For the keys that only `<i18n-t>` shows: the placeholders that it fills with markup. */
  tags: Map<string, string[]>
  /** It is given more messages after it is made. */
  isLazy: boolean
}

export const isCreateI18n = (node: t.Node): node is t.CallExpression =>
  t.isCallExpression(node) && t.isIdentifier(node.callee, { name: 'createI18n' })

export function messagesIn(path: string, project: Project): Messages | undefined {
  try {
    const value: unknown = JSON.parse(project.files[path]!.replace(/^\uFEFF/, ''))
    return isMessages(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** The JSON file that a name is imported from. */
function jsonBehind({ path, node }: Located, project: Project): string | undefined {
  const from = project
    .outline(path)
    .filter((next) => t.isImportDeclaration(next))
    .find(({ specifiers }) =>
      specifiers.some(({ local }) => t.isIdentifier(node, { name: local.name })),
    )
  const file = from && project.resolve(from.source.value, path)
  return file?.endsWith('.json') ? file : undefined
}

function sheetsAt(start: Located, locale: string, prefix: string, follower: Follower): Sheet[] {
  const file = jsonBehind(start, follower.project)
  if (file) return [{ path: file, locale, prefix }]
  const { path = '', node } = follower.value(start) ?? {}
  if (!t.isObjectExpression(node) || prefix.length > 200) return []
  const inner = node.properties.flatMap((item) =>
    t.isSpreadElement(item)
      ? sheetsAt({ path, node: item.argument }, locale, prefix, follower)
      : sheetsAt({ path, node: valueOf(item) }, locale, `${prefix}${keyOf(item)}.`, follower),
  )
  return [{ path, node, locale, prefix }, ...inner]
}

/** A file is named for its locale, or else is in a folder that is. */
function localeOf(path: string): string {
  const isLocale = (name = '') => /^[a-z]{2,3}([-_]\w+)*$/i.test(name)
  const folder = folderOf(path).split('/').at(-2)
  return !isLocale(stemOf(path)) && isLocale(folder) ? folder! : stemOf(path)
}

function textsOf({ path, node, prefix }: Sheet, project: Project): [string, string][] {
  if (!t.isObjectExpression(node)) return flatten(messagesIn(path, project) ?? {}, prefix)
  return node.properties.flatMap((item): [string, string][] => {
    const text = t.isObjectProperty(item) ? textOf(item.value) : undefined
    return text === undefined ? [] : [[prefix + keyOf(item), text]]
  })
}

/** The options, written in the call, in a constant, or where the function around the call is called. */
function optionsOfCall(
  call: t.CallExpression,
  path: string,
  project: Project,
): Located & { factory?: string } {
  const [given] = call.arguments
  const holder = project
    .outline(path)
    .map(unexported)
    .find((node) => node && contains(node, (next) => next === call))
  const { id, init } = declaratorOf(holder ?? undefined) ?? {}
  const target = init ?? holder
  const [name, first] = [
    t.isFunctionDeclaration(holder) ? holder.id : id,
    t.isFunction(target) ? target.params[0] : undefined,
  ]
  if (
    !t.isIdentifier(name) ||
    !first ||
    !declaredBy(first).some((next) => t.isIdentifier(given, { name: next.name }))
  )
    return new Follower(project).value({ path, node: given }) ?? { path }
  for (const other of [path, project.main ?? path]) {
    const isUse = (node: t.Node): node is Call =>
      isCall(node) && t.isIdentifier(node.callee, { name: name.name })
    const [use] = project.outline(other).flatMap((node) => findAll(node, isUse))
    const node =
      use && (use.arguments[0] ?? (t.isAssignmentPattern(first) ? first.right : undefined))
    if (node) return { path: other, node: bare(node), factory: name.name }
  }
  return { path }
}

function readCatalogue(project: Project): Catalogue | undefined {
  const scripts = (pattern: RegExp) =>
    project.paths.filter(
      (path) =>
        (isScript(path) || path.endsWith('.vue')) &&
        !isTest(path) &&
        pattern.test(project.files[path]!),
    )
  const [path] = scripts(/createI18n[(<]/).filter(isScript)
  const [call] = path ? project.outline(path).flatMap((node) => findAll(node, isCreateI18n)) : []
  if (!path || !call) return undefined
  const { path: optionsPath, node: options, factory } = optionsOfCall(call, path, project)
  if (!t.isObjectExpression(options)) return undefined

  const follower = new Follower(project)
  const given = optionOf(options, 'messages')
  const table = given && follower.entries({ path: optionsPath, node: given })
  const lazy = scripts(/(set|merge)LocaleMessage/)
  const loaders = [
    ...(table ? [] : [optionsPath, ...follower.passed.map((found) => found.path)]),
    ...lazy,
  ]
  const files = [
    ...includedFiles(project),
    ...loaders.flatMap((next) => loadedFiles(next, project)),
  ]
  const sheets = [
    ...[...(table ?? [])].flatMap(([locale, start]) => sheetsAt(start, locale, '', follower)),
    ...files.flatMap((file): Sheet | Sheet[] =>
      file.endsWith('.json')
        ? { path: file, locale: localeOf(file), prefix: '' }
        : sheetsAt({ path: file, node: t.identifier('default') }, localeOf(file), '', follower),
    ),
  ].filter(
    (sheet, index, all) =>
      all.findIndex((other) => other.path === sheet.path && other.node === sheet.node) === index,
  )
  if (sheets.length === 0) return undefined

  const locales = new Map(sheets.map(({ locale }) => [locale, new Map<string, string>()]))
  for (const sheet of sheets)
    for (const [key, text] of textsOf(sheet, project)) locales.get(sheet.locale)!.set(key, text)
  const texts = new Map<string, string>()
  const weight = (text = '') => formsOf(text).length * 100 + placeholdersOf(text).length
  for (const messages of locales.values())
    for (const [key, text] of messages)
      if (!texts.has(key) || (/[|{]/.test(text) && weight(text) > weight(texts.get(key))))
        texts.set(key, text)
  return {
    path,
    options,
    optionsPath,
    factory,
    sheets,
    locales,
    texts,
    tags: tagsByKey(project),
    isLazy: lazy.length > 0,
  }
}

const catalogues = new WeakMap<Project, Catalogue | undefined>()

/** Nothing, unless the messages can be read without running the project. */
export function catalogueOf(project: Project): Catalogue | undefined {
  if (!catalogues.has(project)) catalogues.set(project, readCatalogue(project))
  return catalogues.get(project)
}
