import type { Framework } from '../helpers/framework.ts'

/** Source text by path, such as `components/Badge.vue`. A binary file is held as a data URL. */
export type Files = Record<string, string>

export const MAX_FILES = 1000

export interface Place {
  file: string
  line: number
}

export interface Problem extends Partial<Place> {
  message: string
}

/** What the frame's `fetch` answers for an address. */
export interface Reply {
  /** Any method, if there is none. */
  method?: string
  /** `*` stands for any text. */
  address: string
  status: number
  body: unknown
}

/** Where an import leads: to a module by its index, to a library by its name, or to a stand-in. */
export type Origin = number | string | null

/** What the frame needs to join one module's code to the others. */
export interface Module {
  /** The lines of the program's code that come before this module's. */
  offset: number
  /** The modules that run before it. */
  needs: number[]
  /** `name` is `*` for a namespace, and a stand-in's label. `line` counts from the offset. */
  bindings: [local: string, origin: Origin, name: string, line: number][]
  /** Those whose exports it passes on, with `export *`. */
  passesOn?: Origin[]
  /** What it may ask for as it runs, by specifier: with `import()`, `require` or `new URL`. */
  origins?: Record<string, Origin>
  /** The modules that each `import.meta.glob` stands for. */
  globs?: Record<string, number>[]
  /** Its default export is all that it is: CommonJS, JSON, text or an address. */
  isValue?: boolean
}

/** Bundled code, ready to post to a frame. */
export interface Program {
  framework: Framework
  entry: string
  /** The frame mounts the entry's default export, leaves mounting to it, or runs its tests. */
  kind: 'component' | 'main' | 'tests'
  /** An array with a function for each module, so each call starts afresh. The first is the start. */
  code: string
  modules: Module[]
  css: string
  /** A real project has styles of its own, and gets none of the frame's. */
  isWhole?: boolean
  /** The images in `public/`, as data URLs by their address. */
  images?: Record<string, string>
  /** The constants that the project's settings define. */
  globals?: Record<string, unknown>
  /** What the body holds before the code runs. */
  html: string
  /** The files that went into it, each before those that it imports. */
  files: string[]
  /** For each line of `code`, runs of three: a column, an index into `files`, and a line there. */
  places: number[][]
  /** The exports asked of each library. `*` stands for all. */
  imports: Record<string, string[]>
  env: Record<string, string | boolean>
  replies: Reply[]
  /** For code that we ship: smaller scripts, which do for as long as it is not edited. */
  trimmed?: { runtime: string; packs: string[] }
}

/** A component or hook that React Compiler left as it was. */
export interface Skipped extends Place {
  component: string
  reason: string
}

export interface CompileOptions {
  /** Runs React Compiler on every component. Without it, only on those that say "use memo". */
  usesCompiler?: boolean
  /** The other side's `replies.json`, for files that have none. */
  fallbackReplies?: string
  entry?: string
  /** A package that is not here gets a stand-in, and is no error. */
  allowsAbsent?: boolean
}

export type CompileResult =
  | { program: Program; skipped: Skipped[]; absent: string[]; problem?: undefined }
  | { program?: undefined; problem: Problem }

export function describeProblem({ file, line, message }: Problem): string {
  return file ? `${file}${line ? `, line ${line}` : ''}: ${message}` : message
}

/** Whether a program imports a library, or this export of it. `import *` may use any export. */
export function hasImport({ imports }: Program, library: string, name?: string): boolean {
  const names = Object.hasOwn(imports, library) ? imports[library] : undefined
  return names !== undefined && (!name || names.includes('*') || names.includes(name))
}

/** Where a position in the bundled code came from. Lines count from 1, and columns from 0. */
export function placeAt(
  { places, files }: Pick<Program, 'places' | 'files'>,
  line: number,
  column = 0,
): Place | undefined {
  const runs = places[line - 1] ?? []
  let at = 0
  while (at + 3 < runs.length && runs[at + 3]! <= column) at += 3
  const file = files[runs[at + 1] ?? -1]
  return file === undefined ? undefined : { file, line: runs[at + 2]! }
}
