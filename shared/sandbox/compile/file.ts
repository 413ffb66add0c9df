import type { Loader } from 'esbuild-wasm'
import { extensionOf } from '../file-names.ts'
import { isAsset, urlOf } from '../project/assets.ts'
import { asksForCompiler } from '../tools/names.ts'
import { compilePage } from './page.ts'
import { CompileError, lineAt } from './problem.ts'
import type { CompiledFile, Reader, Toolchain } from './toolchain.ts'

const SCRIPT_LOADERS: Record<string, Loader> = {
  '.js': 'jsx',
  '.mjs': 'jsx',
  '.jsx': 'jsx',
  '.ts': 'ts',
  '.mts': 'ts',
  '.tsx': 'tsx',
}

const ASSET_URL = /new URL\(\s*(['"`])([^'"`\n]+)\1\s*,\s*import\.meta\.url\s*,?\s*\)/g

/** Does what Vite does with `import.meta`, beyond what a bundler does. Lines stay where they are. */
function withViteFeatures(path: string, file: CompiledFile, reader: Reader): CompiledFile {
  const glob = file.code.search(/^(?!\s*(\/\/|\/?\*)).*\bimport\.meta\.glob\s*[(<]/m)
  if (glob >= 0) {
    const line = lineAt(file.code, glob)
    throw new CompileError(
      'import.meta.glob is not available here. Import each file by name.',
      file.lines?.[line - 1] ?? line,
    )
  }
  const code = file.code.replace(ASSET_URL, (call, _quote, specifier: string) => {
    const asset = reader.find(path, specifier)
    if (!asset) return call
    return `new URL(${JSON.stringify(urlOf(asset, reader.read(asset)!))}${call.replace(/./g, '')})`
  })
  return { ...file, code }
}

/** One of the user's files, as something that esbuild can read. */
export function compileFile(
  path: string,
  reader: Reader,
  { compileSfc, compileSass, memoize }: Toolchain,
  usesCompiler: boolean,
): CompiledFile {
  const code = reader.read(path)!
  const extension = extensionOf(path)
  const styleLoader = /\.module\.\w+$/.test(path) ? 'local-css' : 'css'
  const loader = SCRIPT_LOADERS[extension]

  if (loader) {
    const isMemoized = memoize && (usesCompiler || asksForCompiler(code))
    const script = isMemoized ? memoize(path, { code, loader }, usesCompiler) : { code, loader }
    return withViteFeatures(path, script, reader)
  }
  if (extension === '.vue' && compileSfc) {
    return withViteFeatures(path, compileSfc(path, reader, compileSass), reader)
  }
  if (/^\.s[ac]ss$/.test(extension) && compileSass) {
    return {
      code: compileSass(code, path, extension === '.sass', reader),
      loader: styleLoader,
      lines: [],
    }
  }
  if (extension === '.css') return { code, loader: styleLoader }
  if (extension === '.json') return { code, loader: 'json' }
  if (extension === '.html') return compilePage(path, code)
  if (isAsset(path)) return { code: urlOf(path, code), loader: 'text' }
  throw new CompileError(
    `A ${extension} file cannot be compiled here. To import its text, add ?raw to its name.`,
  )
}
