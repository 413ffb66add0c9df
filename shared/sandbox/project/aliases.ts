// The import prefixes that a project's settings define.
import { join } from 'pathe'
import type { Files } from '../program.ts'
import { BUNDLER_SETTINGS, isQuoted, itemsFrom, itemsOf, tokensOf, unquoted } from './settings.ts'

/** Each prefix, without its last slash, and the path that it stands for. */
export type Aliases = [prefix: string, path: string][]

const TYPE_SETTINGS = /^[jt]sconfig(\.\w+)?\.json$/

export const mayHoldAliases = (path: string): boolean =>
  BUNDLER_SETTINGS.test(path) || TYPE_SETTINGS.test(path)

/** `'@'`, `'@/'`, `'@/*'` and `/^@\//` all mean `@`. */
function prefixIn(token: string | undefined): string {
  const pattern = /^\/\^(.*)\/$/.exec(token ?? '')?.[1]
  return (pattern?.replace(/\\|\(.*/g, '') ?? unquoted(token)).replace(/\/\*?$/, '')
}

/** The path in a value such as `resolve(__dirname, 'src', 'ui')`: its quoted parts, joined. */
function pathIn(value: string[]): string {
  const parts = value.filter(isQuoted).map((token) => {
    const text = unquoted(token).replace(/\$\d$|\*$/, '')
    return text.replace(/\$\{(.*?)\}/g, (_, code: string) => pathIn(tokensOf(code)))
  })
  return join('.', ...parts).replace(/^\.\/?$|\/$/, '')
}

function bundlerAliases(tokens: string[]): Aliases {
  return itemsOf(tokens, 'alias').flatMap((item): Aliases => {
    const fields = item[0] === '{' ? itemsFrom(item, 0) : undefined
    const field = (name: string) => fields?.find(([key]) => unquoted(key) === name)?.slice(2)
    const value = (fields ? field('replacement') : item.slice(2)) ?? []
    // `vue: 'vue/dist/vue.js'` names another package, and not a folder.
    const isPackage = value.length === 1 && /^.[\w@]/.test(value[0]!)
    if (isPackage || !value.some(isQuoted)) return []
    return [[prefixIn(fields ? field('find')?.[0] : item[0]), pathIn(value)]]
  })
}

function typeAliases(tokens: string[]): Aliases {
  const at = tokens.indexOf('"baseUrl"')
  const base = at < 0 ? [] : tokens.slice(at + 2, at + 3)
  return itemsOf(tokens, 'paths')
    .filter((item) => isQuoted(item[3] ?? ''))
    .map(([key, , , first]) => [prefixIn(key), pathIn([...base, first!])])
}

/** The bundler's come first, as they are the ones that count when the app runs. */
export function aliasesOf(files: Files): Aliases {
  const read = (names: RegExp, aliasesIn: (tokens: string[]) => Aliases): Aliases =>
    Object.keys(files).flatMap((path) =>
      names.test(path) ? aliasesIn(tokensOf(files[path]!)) : [],
    )
  return [...read(BUNDLER_SETTINGS, bundlerAliases), ...read(TYPE_SETTINGS, typeAliases)].filter(
    ([prefix, path]) => /^[^*]+$/.test(prefix) && !path.includes('node_modules'),
  )
}
