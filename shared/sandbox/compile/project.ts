import type { Framework } from '../../helpers/framework.ts'
import type { CompileOptions, Files } from '../program.ts'
import { aliasesOf } from '../project/aliases.ts'
import { createFinder } from '../project/finder.ts'
import { compileFile } from './file.ts'
import type { CompiledFile, Reader, Toolchain } from './toolchain.ts'

interface Cached {
  file: CompiledFile
  /** All else that its compiler depended on. */
  settings: string
  /** Each path that its compiler looked at, and what was there. */
  seen: Map<string, string | undefined>
}

/** Compiled files by path, kept from one edit to the next. */
export type FileCache = Map<string, Cached>

/** One version of the user's files, on its way through the bundler. */
export interface Project extends Reader {
  framework: Framework
  files: Files
  /** The files that anything has needed so far. */
  used: Set<string>
  /** What was asked for and is not here, if that is allowed: packages, mostly. */
  absent?: Set<string>
  compile(path: string): CompiledFile
}

export function openProject(
  framework: Framework,
  files: Files,
  options: CompileOptions,
  toolchain: Toolchain,
  cache: FileCache,
): Project {
  const usesCompiler = framework === 'react' && options.usesCompiler === true
  const tools = { ...toolchain, [framework === 'vue' ? 'memoize' : 'compileSfc']: undefined }
  const used = new Set<string>()
  const absent = options.allowsAbsent ? new Set<string>() : undefined
  const aliases = aliasesOf(files)
  const settings = JSON.stringify([usesCompiler, aliases])
  const read = (path: string): string | undefined =>
    Object.hasOwn(files, path) ? files[path] : undefined
  for (const path of cache.keys()) if (read(path) === undefined) cache.delete(path)

  function readerOf(look: Reader['read']): Reader {
    const has = (path: string): boolean => look(path) !== undefined
    return { read: look, ...createFinder(framework, has, aliases) }
  }

  function compileAfresh(path: string): Cached {
    const seen: Cached['seen'] = new Map()
    const reader = readerOf((other) => seen.set(other, read(other)).get(other))
    return { file: compileFile(path, reader, tools, usesCompiler), settings, seen }
  }

  function compile(path: string): CompiledFile {
    const known = cache.get(path)
    const isFresh =
      known?.settings === settings && [...known.seen].every(([other, text]) => read(other) === text)
    const cached = isFresh ? known : compileAfresh(path)
    cache.set(path, cached)
    for (const [other, text] of cached.seen) if (text !== undefined) used.add(other)
    return cached.file
  }

  return { ...readerOf(read), framework, files, used, absent, compile }
}
