import { compileString, type Exception, type Importer } from 'sass'
import { asImports, isPackageSheet } from './preprocess.ts'
import { CompileError } from './problem.ts'
import type { Preprocess, Reader } from './toolchain.ts'

const ROOT = 'project:/'
const toUrl = (path: string): URL => new URL(ROOT + encodeURI(path))
const toPath = (url: URL | string): string => decodeURI(String(url).slice(ROOT.length))

/** The names of packages' styles go into `absent`. */
function importerFor(reader: Reader, absent: Set<string>): Importer<'sync'> {
  return {
    // Sass asks first with the name joined to the folder of the file that asks, and then as written.
    canonicalize(url) {
      const isJoined = url.startsWith(ROOT)
      const specifier = isJoined ? `/${toPath(url)}` : decodeURI(url)
      const found = reader.findSheet('', specifier)
      if (found) return toUrl(found)
      if (isJoined || !isPackageSheet(reader, specifier)) return null
      absent.add(specifier)
      return new URL(`absent:${encodeURIComponent(specifier)}`)
    },
    load: (url) => ({
      contents: url.protocol === 'absent:' ? '' : reader.read(toPath(url))!,
      syntax: url.href.endsWith('.sass') ? 'indented' : 'scss',
    }),
  }
}

export const compileSass: Preprocess = (source, path, language, reader) => {
  const absent = new Set<string>()
  const importer = importerFor(reader, absent)
  try {
    const { css } = compileString(source, {
      url: toUrl(path),
      syntax: language === 'sass' ? 'indented' : 'scss',
      importer,
      importers: [importer],
      logger: { warn() {}, debug() {} },
      charset: false,
    })
    return asImports(absent) + css
  } catch (error) {
    if (absent.size > 0) return asImports(absent)
    const { sassMessage, span } = error as Partial<Exception>
    if (!sassMessage || !span) throw error
    throw new CompileError(sassMessage, span.start.line + 1, span.url ? toPath(span.url) : path)
  }
}
