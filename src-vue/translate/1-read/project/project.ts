import * as t from '@babel/types'
import type { Files } from '../../result'
import { toPascal } from '../../syntax/names'
import { bare, declaredBy, isCall } from '../../syntax/nodes'
import { parseProgram } from '../../syntax/parse'
import { declaratorOf } from '../../syntax/statements'
import type { ReadingHooks } from '../library'
import { aliasesIn } from './aliases'
import { Facts } from './facts'
import { folderOf, isLocal, isScript, isTest, resolvePath, stemOf, withoutExtension } from './paths'
import { readScript, readSfc } from './sfc'

export type Language = 'ts' | 'js'

export interface Declared {
  path: string
  name: string
  node?: t.Node
}

const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  t.isIdentifier(node) ? node.name : node.value

export const importedName = (specifier: t.ImportDeclaration['specifiers'][number]): string =>
  t.isImportSpecifier(specifier)
    ? nameOf(specifier.imported)
    : t.isImportDefaultSpecifier(specifier)
      ? 'default'
      : '*'

export function componentName(path: string): string {
  const stem = stemOf(path) === 'index' ? folderOf(path).split('/').at(-2) : stemOf(path)
  const name = toPascal(stem ?? 'Index')
  return /^[A-Z]/.test(name) ? name : `Page${name}`
}

/** The files as they were given, and what has been learnt about them. */
export class Project {
  readonly facts = new Facts()
  readonly files: Files
  readonly paths: string[]
  readonly libraries: ReadingHooks[]
  readonly language: Language
  readonly viteConfig: string | undefined
  readonly aliases: Map<string, string>
  /** For the scripts that translating adds. The author's TypeScript needs their types. */
  readonly extension: '.ts' | '.js'
  /** The file that mounts the app, if it was given. */
  readonly main: string | undefined
  /** Where files that serve the whole app go. */
  readonly home: string

  #resolved = new Map<string, string | undefined>()
  #declared = new Map<string, Declared | undefined>()
  #outlines = new Map<string, t.Statement[]>()

  constructor(files: Files, libraries: ReadingHooks[], language: Language) {
    this.language = language
    this.libraries = libraries
    this.files = files
    this.paths = Object.keys(files)
    const hasTypedScripts = this.paths.some(
      (path) => isScript(path) && /\.m?tsx?$/.test(path) && !/\.config\./.test(path),
    )
    this.extension = language === 'js' && !hasTypedScripts ? '.js' : '.ts'
    const mounting = this.paths.filter(
      (path) => isScript(path) && !isTest(path) && /\bcreateApp\(/.test(files[path]!),
    )
    this.main =
      mounting.find((path) => stemOf(path) === 'main') ??
      mounting.find(
        (path) => /^(index|app)$/.test(stemOf(path)) && files[path]!.includes('.mount('),
      )
    this.viteConfig = this.paths.find((path) => /^vite\.config\.m?[jt]s$/.test(path))
    this.aliases = aliasesIn(this.viteConfig ? this.outline(this.viteConfig) : [])
    const app = this.main ?? this.paths.find((path) => /(^|\/)App\.vue$/.test(path))
    this.home = app ? folderOf(app) : ''
  }

  has = (path: string): boolean => Object.hasOwn(this.files, path)
  resolve(specifier: string, from: string): string | undefined {
    const key = `${folderOf(from)} ${specifier}`
    if (!this.#resolved.has(key)) {
      const [prefix, folder] =
        [...this.aliases].find(([name]) => `${specifier}/`.startsWith(`${name}/`)) ?? []
      const aliased =
        prefix && resolvePath(`./${folder}${specifier.slice(prefix.length)}`, '', this.has)
      this.#resolved.set(key, aliased || resolvePath(specifier, from, this.has))
    }
    return this.#resolved.get(key)
  }

  /** It names one of the project's files, whether or not that was given. */
  isLocal = (specifier: string): boolean =>
    isLocal(specifier) ||
    [...this.aliases.keys()].some((name) => `${specifier}/`.startsWith(`${name}/`))

  /** The path that a file has once it holds JSX. */
  withJsx = (path: string): string =>
    `${withoutExtension(path)}.${/\.m?tsx?$/.test(path) ? 'ts' : this.language}x`

  /** A file, and every file that its imports lead to. */
  importedFrom(start: string): Set<string> {
    const found = new Set([start])
    for (const path of found)
      for (const node of this.outline(path)) {
        const target = t.isImportDeclaration(node) && this.resolve(node.source.value, path)
        if (target) found.add(target)
      }
    return found
  }

  /** A path for a file of ours that none of the author's has, whatever its extension. */
  freePath(...choices: string[]): string {
    const isTaken = (choice: string) =>
      this.paths.some(
        (path) =>
          withoutExtension(path) === withoutExtension(choice) ||
          withoutExtension(path) === `${withoutExtension(choice)}/index`,
      )
    return choices.find((choice) => !isTaken(choice)) ?? choices.at(-1)!.replace(/\.\w+$/, '2$&')
  }

  /** A file's top-level statements, to read and not to change. One that does not parse has none. */
  outline(path: string): t.Statement[] {
    if (!this.#outlines.has(path)) {
      try {
        const text = this.files[path]!
        const sfc = path.endsWith('.vue') ? readSfc(path, text) : undefined
        const body = sfc
          ? [...readScript(sfc.script), ...readScript(sfc.scriptSetup)]
          : /\.m?[jt]sx?$/.test(path)
            ? parseProgram(text, 1, path.endsWith('x')).body
            : []
        this.#outlines.set(path, body)
      } catch {
        this.#outlines.set(path, [])
      }
    }
    return this.#outlines.get(path)!
  }

  /** The one script that exports a composable or a store, which Nuxt would import by itself. */
  exporterOf(name: string): { path: string; isDefault: boolean } | undefined {
    const [path, rival] = this.paths.filter(
      (next) =>
        isScript(next) &&
        (stemOf(next) === name || this.files[next]!.includes(name)) &&
        (this.findDeclared(next, name)?.path === next ||
          (stemOf(next) === name && this.findDeclared(next, 'default'))),
    )
    if (!path || rival) return undefined
    return {
      path,
      isDefault:
        this.findDeclared(path, 'default')?.name === name || !this.findDeclared(path, name),
    }
  }

  /** Follows a name in a file through imports and re-exports to where it is declared. */
  findDeclared(path: string, name: string, depth = 0): Declared | undefined {
    const key = `${path} ${name}`
    if (!this.#declared.has(key)) this.#declared.set(key, this.#search(path, name, depth))
    return this.#declared.get(key)
  }

  #search(path: string, name: string, depth: number): Declared | undefined {
    if (name === 'default' && path.endsWith('.vue')) return { path, name }
    const follow = (source: t.StringLiteral, next: string) => {
      const target = depth < 8 ? this.resolve(source.value, path) : undefined
      return target ? this.findDeclared(target, next, depth + 1) : undefined
    }
    for (const statement of this.outline(path)) {
      if (t.isImportDeclaration(statement)) {
        const specifier = statement.specifiers.find(({ local }) => local.name === name)
        if (specifier) return follow(statement.source, importedName(specifier))
        continue
      }
      if (t.isExportAllDeclaration(statement)) {
        const found = follow(statement.source, name)
        if (found) return found
      } else if (t.isExportDefaultDeclaration(statement) && name === 'default') {
        const { declaration } = statement
        if (t.isIdentifier(declaration)) return this.findDeclared(path, declaration.name, depth + 1)
        const id = t.isFunctionDeclaration(declaration) ? declaration.id : undefined
        return { path, name: id?.name ?? name, node: declaration }
      } else if (t.isExportNamedDeclaration(statement)) {
        const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === name)
        const local = t.isExportSpecifier(specifier) ? specifier.local.name : undefined
        if (local && statement.source) return follow(statement.source, local)
        if (local && local !== name && depth < 8) return this.findDeclared(path, local, depth + 1)
      }
      const node =
        t.isExportNamedDeclaration(statement) || t.isExportDefaultDeclaration(statement)
          ? statement.declaration
          : statement
      if (!t.isDeclaration(node)) continue
      const ids = 'id' in node ? [node.id] : declaredBy(node)
      if (ids.some((id) => t.isIdentifier(id, { name }))) return { path, name, node }
    }
    return undefined
  }
}

/** The function that a declared constant comes from, such as `ref` or `defineStore`. */
export function makerOf(declared: Declared | undefined): string {
  const init = bare(declaratorOf(declared?.node)?.init ?? declared?.node)
  return isCall(init) && t.isIdentifier(init.callee) ? init.callee.name : ''
}
