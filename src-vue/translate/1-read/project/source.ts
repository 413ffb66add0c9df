import * as t from '@babel/types'
import type { Note } from '../../result'
import { isHookName, prefixed } from '../../syntax/names'
import { parseProgram } from '../../syntax/parse'
import { resolveNames } from '../../syntax/scope'
import { variableOf, type Variable } from '../../syntax/variable'
import { walk } from '../../syntax/walk'
import { IMPLICIT, vueFunction } from '../vue-names'
import { Imports } from './added-imports'
import { relativePath, withoutExtension } from './paths'
import { importedName, type Declared, type Project } from './project'

type Place = number | { loc?: { start: { line: number } } | null }

/** A node that we made has no line, but a part of it may. */
function lineOf(place: Exclude<Place, number>): number {
  let line = place.loc?.start.line
  if (!line && t.isNode(place)) walk(place, (part) => void (line ??= part.loc?.start.line))
  return line ?? 1
}

/** More than any file has, so that code from another file can be numbered after this one's. */
const LINES_PER_FILE = 1_000_000

/** One file on its way from Vue to React. */
export class Source {
  readonly notes: Note[] = []
  readonly imports = new Imports()
  readonly program = t.program([], [], 'module')
  /** Stylesheets that come out of it, with the Vue line that each starts at. */
  readonly sheets: { path: string; text: string; line: number }[] = []
  /** Further files that come out of it. */
  readonly extras: Source[] = []
  /** The author's imports that may have no use left. */
  readonly unneeded = new Set<Variable>()
  readonly project: Project
  readonly path: string
  outputPath: string
  /** The author wrote TypeScript. */
  isTyped: boolean
  isChanged = false
  /** All that it held has moved to other files, so it gives no output. */
  isSpent = false
  #borrowed: string[] = []
  #exports = new Map<string, Variable>()
  #owners = new Map<string, string>()
  #noted = new Set<string>()

  constructor(project: Project, path: string) {
    this.project = project
    this.path = path
    this.outputPath = path.endsWith('.vue') ? project.withJsx(path) : path
    this.isTyped = /\.m?tsx?$/.test(path)
  }

  get allowsTypes(): boolean {
    return /\.m?tsx?$/.test(this.outputPath)
  }

  /** Takes the file's code, and ties its names to variables. */
  load(body: t.Statement[]): void {
    this.program.body = body
    const implicit = new Map<string, Variable>()
    const importsFolders = /auto-import[^]*\bdirs\b/.test(
      this.project.files[this.project.viteConfig ?? ''] ?? '',
    )
    resolveNames(this.program, ({ name }) => {
      if (IMPLICIT.test(name) && !implicit.has(name)) implicit.set(name, vueFunction(name))
      const mayBeExport =
        isHookName(name) || (importsFolders && this.path !== this.project.viteConfig)
      const owner = !implicit.has(name) && mayBeExport ? this.project.exporterOf(name) : undefined
      return owner
        ? this.imports.value(this.specifierOf(owner.path), owner.isDefault ? 'default' : name, name)
        : implicit.get(name)
    })
    for (const { source, specifiers } of body.filter((node) => t.isImportDeclaration(node))) {
      for (const specifier of specifiers) {
        variableOf(specifier.local)!.imported = {
          source: source.value,
          name: importedName(specifier),
        }
      }
    }
  }

  /** Another file's statements, to move into this one. Their notes and links still name that file. */
  borrow(path: string): t.Statement[] {
    const line = this.#borrowed.push(path) * LINES_PER_FILE + 1
    return parseProgram(this.project.files[path]!, line, path.endsWith('x')).body
  }

  originOf = (line: number): { file: string; line: number } => ({
    file: this.#borrowed[Math.floor(line / LINES_PER_FILE) - 1] ?? this.path,
    line: line % LINES_PER_FILE,
  })

  /** Its notes and those of the further files, each with the Vue line that it is about. */
  allNotes = (): Note[] => [
    ...this.notes.map((note) => ({ ...note, ...this.originOf(note.line) })),
    ...this.extras.flatMap((extra) => extra.allNotes()),
  ]

  /** Lets each library rewrite the code in Vue's own terms. */
  prepare(): void {
    for (const library of this.project.libraries) library.prepare?.(this)
  }

  /** The file now holds JSX. */
  useJsx(): void {
    this.outputPath = this.project.withJsx(this.path)
    this.isChanged = true
  }

  react = (name: string): Variable => this.imports.value('react', name)

  /** The specifier that reaches another file of the output. */
  specifierOf = (path: string): string =>
    relativePath(this.path, withoutExtension(path)).replace(/(?<=\w)\/index$/, '')

  /** An export that translating adds, of this file or of another. */
  exported(path: string, name: string): Variable {
    if (path !== this.path) return this.imports.value(this.specifierOf(path), name)
    return this.#exports.get(name) ?? this.#exports.set(name, { name, isExported: true }).get(name)!
  }

  /** As `exported`, for the slice that declares it. A second slice in the file gets a longer name. */
  claim(name: string, owner: string): Variable {
    if (!this.#owners.has(name)) this.#owners.set(name, owner)
    return this.exported(this.path, this.#owners.get(name) === owner ? name : prefixed(name, owner))
  }

  /** Where a top-level name is declared, in this file or another. */
  declared(variable: Variable | undefined): Declared | undefined {
    if (!variable?.imported)
      return (
        variable && {
          path: this.path,
          name: variable.formerName ?? variable.name,
          ...this.project.findDeclared(this.path, variable.formerName ?? variable.name),
        }
      )
    const target = this.project.resolve(variable.imported.source, this.path)
    if (!target) return undefined
    const { name } = variable.imported
    // An export that translating adds is not in the file as it was given.
    return (
      this.project.findDeclared(target, name) ??
      (variable.fallback ? { path: target, name } : undefined)
    )
  }

  explain(place: Place, message: string, lesson?: string, name?: string): void {
    this.#note('explained', place, message, lesson, name)
  }

  /** Also puts a TODO in the output. */
  manual(place: Place, message: string, lesson?: string, name?: string): void {
    this.#note('manual', place, message, lesson, name)
  }

  #note(kind: Note['kind'], place: Place, message: string, lesson?: string, name?: string): void {
    const line = typeof place === 'number' ? place : lineOf(place)
    const key = `${line} ${message}`
    if (this.#noted.has(key)) return
    this.#noted.add(key)
    this.notes.push({
      file: this.path,
      line,
      kind,
      message,
      ...(lesson && { lesson }),
      ...(name && { name }),
    })
  }
}

/** A file that translating adds, written out as TypeScript. Its types go if the project has none. */
export function generatedSource(project: Project, path: string, text: string): Source {
  const source = new Source(project, path)
  source.load(parseProgram(text, 1, path.endsWith('x')).body)
  return source
}
