import type { Framework } from '../helpers/framework.ts'

/** Source text by path, such as `components/Badge.vue`. A binary file is held as a data URL. */
export type Files = Record<string, string>

export const MAX_CODE_BYTES = 200_000
export const MAX_FILES = 200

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

/** Bundled code, ready to post to a frame. */
export interface Program {
  framework: Framework
  entry: string
  /** The frame mounts the entry's default export, leaves mounting to it, or runs its tests. */
  kind: 'component' | 'main' | 'tests'
  /** The body of an async function that takes a `Bridge`, so each call starts afresh. */
  code: string
  css: string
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

/** The one name by which bundled code reaches its frame. */
export const BRIDGE = '__tandem'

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
}

export type CompileResult =
  | { program: Program; skipped: Skipped[]; problem?: undefined }
  | { program?: undefined; problem: Problem }

export function sizeProblem(...projects: Files[]): string | null {
  const files = Math.max(...projects.map((project) => Object.keys(project).length))
  if (files > MAX_FILES) return `There are ${files} files, and the limit is ${MAX_FILES}.`
  const bytes = new Blob(projects.flatMap((project) => Object.entries(project).flat())).size
  if (bytes <= MAX_CODE_BYTES) return null
  return `The code is ${Math.ceil(bytes / 1000)} kB, and the limit is ${MAX_CODE_BYTES / 1000} kB.`
}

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
