import { compileString, type Exception, type Importer } from 'sass'
import { CompileError } from './problem.ts'
import type { CompileSass, Reader } from './toolchain.ts'

const ROOT = 'project:/'
const toUrl = (path: string): URL => new URL(ROOT + encodeURI(path))
const toPath = (url: URL | string): string => decodeURI(String(url).slice(ROOT.length))

function importerFor(reader: Reader): Importer<'sync'> {
  return {
    canonicalize(url) {
      // Sass has already joined `@/name` to the folder of the file that asks.
      const path = (url.startsWith(ROOT) ? toPath(url) : url).replace(/^(.*\/)?@\//, '@/')
      const specifier = path.startsWith('@/') ? path : `/${path}`
      const found = [
        specifier,
        specifier.replace(/[^/]*$/, '_$&'),
        `${specifier}/_index`,
        `${specifier}/index`,
      ]
        .flatMap((stem) => ['.scss', '.sass', '.css', ''].map((extension) => stem + extension))
        .map((candidate) => reader.find('', candidate))
        .find((file) => file && /\.(s[ac]|c)ss$/.test(file))
      return found ? toUrl(found) : null
    },
    load: (url) => ({
      contents: reader.read(toPath(url))!,
      syntax: url.href.endsWith('.sass') ? 'indented' : 'scss',
    }),
  }
}

export const compileSass: CompileSass = (source, path, isIndented, reader) => {
  try {
    return compileString(source, {
      url: toUrl(path),
      syntax: isIndented ? 'indented' : 'scss',
      importer: importerFor(reader),
      logger: { warn() {}, debug() {} },
    }).css
  } catch (error) {
    const { sassMessage, span } = error as Partial<Exception>
    if (!sassMessage || !span) throw error
    throw new CompileError(sassMessage, span.start.line + 1, span.url ? toPath(span.url) : path)
  }
}
