// What the bundler is handed: in a worker, tools that were downloaded; in Node, the packages.
import type * as esbuild from 'esbuild-wasm'
import type { Skipped } from '../program.ts'
import type { Finder } from '../project/finder.ts'

/** A project's files, as one file's compiler sees them. */
export interface Reader extends Finder {
  read(path: string): string | undefined
}

/** Text that the bundler understands. */
export interface Source {
  code: string
  loader: esbuild.Loader
  /** The source line for each line of `code`, where they differ; 0 where there is none. */
  lines?: number[]
}

/** A piece of a file, which the file imports as `?part=<index>`. */
export interface Part extends Source {
  /** The file that it was written in. */
  file: string
}

export interface CompiledFile extends Source {
  parts?: Part[]
  skipped?: Skipped[]
}

/** Gives CSS. `language` is `scss`, `sass` or `less`. */
export type Preprocess = (source: string, path: string, language: string, reader: Reader) => string
export type CompileSfc = (path: string, reader: Reader, tools: Toolchain) => CompiledFile
export type Memoize = (path: string, source: Source, isEverywhere: boolean) => CompiledFile

export interface Toolchain {
  esbuild: Pick<typeof esbuild, 'transform' | 'build'>
  compileSfc?: CompileSfc
  compileSass?: Preprocess
  compileLess?: Preprocess
  memoize?: Memoize
}
