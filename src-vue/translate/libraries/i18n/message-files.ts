// Finds the files of messages that are not imported by name: those of a glob, a lazy import or the Vite plugin.
import * as t from '@babel/types'
import { normalize } from 'pathe'
import { folderOf } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import { isCall, methodCall, optionOf, textOf, type Call } from '../../syntax/nodes'
import { findAll } from '../../syntax/walk'

export const PLUGIN_MESSAGES = /^@intlify\/[\w-]+\/messages$/

/** A path with `*` for each part that is worked out at run time. */
function patternOf(node: t.Node): string | undefined {
  if (t.isTemplateLiteral(node)) return node.quasis.map(({ value }) => value.cooked).join('*')
  if (t.isBinaryExpression(node, { operator: '+' }))
    return (patternOf(node.left) ?? '*') + (patternOf(node.right) ?? '*')
  return textOf(node)
}

function filesMatching(pattern: string, project: Project): string[] {
  const source = normalize(pattern)
    .replace(/[.+^$()|[\]]/g, '\\$&')
    .replace(/\{(.*?)\}/g, (_, choices: string) => `(${choices.replaceAll(',', '|')})`)
    .replace(/\*\*\/?|\*/g, (stars) => (stars === '*' ? '[^/]*' : '.*'))
  return project.paths.filter((path) => new RegExp(`^${source}$`).test(path))
}

/** The files that the plugin's `include` names. */
export function includedFiles(project: Project): string[] {
  const outline = project.viteConfig ? project.outline(project.viteConfig) : []
  const plugins = outline.flatMap((node) =>
    t.isImportDeclaration(node) && node.source.value.startsWith('@intlify/')
      ? node.specifiers.map(({ local }) => local.name)
      : [],
  )
  return outline
    .flatMap((node) => findAll(node, isCall))
    .filter(({ callee }) => t.isIdentifier(callee) && plugins.includes(callee.name))
    .flatMap((call) => optionOf(call.arguments[0], 'include') ?? [])
    .flatMap((include) => findAll(include, (node) => textOf(node)?.includes('/')))
    .flatMap((node) => filesMatching(textOf(node)!, project))
    .filter((path) => path.endsWith('.json'))
}

/** The files that a script loads by a pattern, or when they are needed. */
export function loadedFiles(path: string, project: Project): string[] {
  const isLoad = (node: t.Node): node is Call =>
    isCall(node) &&
    (t.isImport(node.callee) ||
      /^glob(Eager)?$/.test(methodCall(node)?.name ?? '') ||
      t.isIdentifier(node.callee, { name: 'fetch' }))
  return project
    .outline(path)
    .flatMap((node) => findAll(node, isLoad))
    .flatMap((call) => {
      const pattern = call.arguments[0] && patternOf(call.arguments[0])
      if (!pattern || !/\.(json|[jt]s)$/.test(pattern)) return []
      const inside = pattern.slice(pattern.indexOf('/') + 1)
      const places = pattern.startsWith('.')
        ? [folderOf(path) + pattern]
        : ['src/', 'public/', ''].map((folder) => folder + inside)
      return places.flatMap((place) => filesMatching(place, project))
    })
    .filter((file) => file !== path)
}
