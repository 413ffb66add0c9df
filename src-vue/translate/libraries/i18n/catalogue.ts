// Finds the project's `createI18n`, and the messages that it is given.
import * as t from '@babel/types'
import { isScript, isTest } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import { keyOf, optionOf, textOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { findAll } from '../../syntax/walk'
import { flatten, formsOf, isMessages, type Messages } from './messages'

export interface Catalogue {
  /** The script that calls `createI18n`. */
  path: string
  /** `file` is the JSON file that the messages came from, unless they are written in the script. */
  locales: { name: string; messages: Messages; file?: string }[]
  /** A message for each key, from whichever locale has it. */
  texts: Map<string, string>
}

export const isCreateI18n = (node: t.Node): node is t.CallExpression =>
  t.isCallExpression(node) && t.isIdentifier(node.callee, { name: 'createI18n' })

function dataOf(node: t.Node | undefined): unknown {
  if (!t.isObjectExpression(node)) return textOf(node)
  const entries = node.properties.map((item) => [
    keyOf(item),
    t.isObjectProperty(item) ? dataOf(item.value) : undefined,
  ])
  return entries.flat().includes(undefined) ? undefined : Object.fromEntries(entries)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function readCatalogue(project: Project): Catalogue | undefined {
  const path = project.paths.find(
    (next) => isScript(next) && !isTest(next) && project.files[next]!.includes('createI18n'),
  )
  if (!path) return undefined
  const outline = project.outline(path)
  const [call] = outline.flatMap((node) => findAll(node, isCreateI18n))
  const given = optionOf(call?.arguments[0], 'messages')
  const local = t.isIdentifier(given) ? project.findDeclared(path, given.name) : undefined
  const table = local?.path === path ? declaratorOf(local.node)?.init : given
  if (!t.isObjectExpression(table)) return undefined

  const locales: Catalogue['locales'] = []
  for (const item of table.properties) {
    const name = keyOf(item)
    if (!name || !t.isObjectProperty(item)) return undefined
    const { value } = item
    const from = outline
      .filter((node) => t.isImportDeclaration(node))
      .find(({ specifiers }) =>
        specifiers.some(({ local }) => t.isIdentifier(value, { name: local.name })),
      )
    const file = from && project.resolve(from.source.value, path)
    const messages = file ? parseJson(project.files[file]!) : dataOf(value)
    if (!isMessages(messages)) return undefined
    locales.push({ name, messages, file })
  }
  return {
    path,
    locales,
    texts: new Map(
      locales
        .flatMap(({ messages }) => flatten(messages))
        .sort(([, a], [, b]) => formsOf(a).length - formsOf(b).length),
    ),
  }
}

const catalogues = new WeakMap<Project, Catalogue | undefined>()

/** Nothing, unless every message can be read without running the project. */
export function catalogueOf(project: Project): Catalogue | undefined {
  if (!catalogues.has(project)) catalogues.set(project, readCatalogue(project))
  return catalogues.get(project)
}
