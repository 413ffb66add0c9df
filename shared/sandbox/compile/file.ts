import type { Loader } from 'esbuild-wasm'
import { extensionOf } from '../file-names.ts'
import { isAsset, urlOf } from '../project/assets.ts'
import { asksForCompiler } from '../tools/names.ts'
import { compilePage } from './page.ts'
import { preprocessorFor } from './preprocess.ts'
import { CompileError } from './problem.ts'
import type { CompiledFile, Reader, Toolchain } from './toolchain.ts'

const SCRIPT_LOADERS: Record<string, Loader> = {
  '.js': 'jsx',
  '.mjs': 'jsx',
  '.jsx': 'jsx',
  '.ts': 'ts',
  '.mts': 'ts',
  '.tsx': 'tsx',
}

/** One of the user's files, as something that esbuild can read. */
export function compileFile(
  path: string,
  reader: Reader,
  tools: Toolchain,
  usesCompiler: boolean,
): CompiledFile {
  const { compileSfc, memoize } = tools
  const code = reader.read(path)!
  const extension = extensionOf(path)
  const styleLoader = /\.module\.\w+$/.test(path) ? 'local-css' : 'css'
  const loader = SCRIPT_LOADERS[extension]

  if (loader) {
    const isMemoized = memoize && (usesCompiler || asksForCompiler(code))
    return isMemoized ? memoize(path, { code, loader }, usesCompiler) : { code, loader }
  }
  if (extension === '.vue' && compileSfc) return compileSfc(path, reader, tools)
  const language = extension.slice(1)
  const preprocess = preprocessorFor(language, tools)
  if (preprocess)
    return { code: preprocess(code, path, language, reader), loader: styleLoader, lines: [] }
  if (extension === '.css') return { code, loader: styleLoader }
  if (extension === '.json') return { code, loader: 'json' }
  if (extension === '.html') return compilePage(path, code)
  if (isAsset(path)) return { code: urlOf(path, code), loader: 'text' }
  throw new CompileError(
    `A ${extension} file cannot be compiled here. To import its text, add ?raw to its name.`,
  )
}
