import type { Framework, PerFramework } from '../helpers/framework.ts'

/** Source text by file name. There are no folders. */
export type Files = Record<string, string>

export const MAX_CODE_BYTES = 200_000

export const EXTENSIONS: PerFramework<string[]> = {
  vue: ['.vue', '.ts', '.js', '.css'],
  react: ['.tsx', '.ts', '.jsx', '.js', '.css'],
}

export interface Import {
  /** A file name or a library. */
  target: string
  /** The exports it asks for, `default` among them. */
  names: string[]
  line?: number
}

export interface Module {
  /** CommonJS, with the loop guard compiled in. */
  code: string
  /** By the specifier as written. */
  imports: Record<string, Import>
  /** The source line for each line of `code`, where they differ. */
  lines?: number[]
  css?: string
}

/** Compiled code, ready to post to a frame. */
export interface Program {
  framework: Framework
  /** A `main` file mounts the app itself. Otherwise the frame mounts the default export. */
  entry: string
  modules: Record<string, Module>
}

export interface Problem {
  message: string
  file?: string
  line?: number
}

export type CompileResult =
  /** `output` is what the framework's compiler made of each file, for reading. */
  | { program: Program; output: Files; problem?: undefined }
  | { program?: undefined; problem: Problem }

export function sizeProblem(...projects: Files[]): string | null {
  const bytes = new Blob(projects.flatMap((files) => Object.entries(files).flat())).size
  if (bytes <= MAX_CODE_BYTES) return null
  return `The code is ${Math.ceil(bytes / 1000)} kB, and the limit is ${MAX_CODE_BYTES / 1000} kB.`
}

export function entryOf(files: Files): string | undefined {
  const find = (pattern: RegExp): string | undefined =>
    Object.keys(files).find((name) => pattern.test(name))
  return find(/^main\.[jt]sx?$/) ?? find(/^App\.(vue|[jt]sx)$/)
}

/** Why a new file cannot have this name, or null. */
export function fileNameProblem(name: string, framework: Framework, files: Files): string | null {
  const extensions = EXTENSIONS[framework]
  if (!/^\w[\w.-]{0,59}$/.test(name))
    return 'Use up to 60 letters, digits, dots and dashes, with no folders.'
  if (!extensions.some((extension) => name.endsWith(extension))) {
    return `End the name with one of ${extensions.join(', ')}.`
  }
  return Object.hasOwn(files, name) ? `There is already a file named ${name}.` : null
}

export function describeProblem({ file, line, message }: Problem): string {
  return file ? `${file}${line ? `, line ${line}` : ''}: ${message}` : message
}

/** Whether a program imports a library, or this export of it. `import *` may use any export. */
export function hasImport({ modules }: Program, library: string, name?: string): boolean {
  return Object.values(modules)
    .flatMap(({ imports }) => Object.values(imports))
    .some(
      ({ target, names }) =>
        target === library && (!name || names.length === 0 || names.includes(name)),
    )
}
