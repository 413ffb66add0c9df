import { compileString, type Exception, type Importer } from 'sass'
import { CompileError } from './problem.ts'
import type { CompileSass, Reader } from './toolchain.ts'

const ROOT = 'project:/'
const toUrl = (path: string): URL => new URL(ROOT + encodeURI(path))
const toPath = (url: URL | string): string => decodeURI(String(url).slice(ROOT.length))

/** A package's styles are not here. They load as nothing, and their names go into `absent`. */
function importerFor(reader: Reader, absent: Set<string>): Importer<'sync'> {
  return {
    // Sass asks first with the name joined to the folder of the file that asks, and then as written.
    canonicalize(url) {
      const isJoined = url.startsWith(ROOT)
      const specifier = isJoined ? `/${toPath(url)}` : decodeURI(url)
      const found = reader.findSheet('', specifier)
      if (found) return toUrl(found)
      if (isJoined || (reader.isLocal(specifier) && !specifier.includes('node_modules/')))
        return null
      absent.add(specifier)
      return new URL(`absent:${encodeURIComponent(specifier)}`)
    },
    load: (url) => ({
      contents: url.protocol === 'absent:' ? '' : reader.read(toPath(url))!,
      syntax: url.href.endsWith('.sass') ? 'indented' : 'scss',
    }),
  }
}

export const compileSass: CompileSass = (source, path, isIndented, reader) => {
  const absent = new Set<string>()
  const importer = importerFor(reader, absent)
  // As plain imports, which the bundler then names or refuses.
  const imports = (): string =>
    [...absent].map((name) => `@import ${JSON.stringify(name)};`).join('')
  try {
    const { css } = compileString(source, {
      url: toUrl(path),
      syntax: isIndented ? 'indented' : 'scss',
      importer,
      importers: [importer],
      logger: { warn() {}, debug() {} },
      charset: false,
    })
    return imports() + css
  } catch (error) {
    // It leans on variables or mixins of the package, so it is left out with it.
    if (absent.size > 0) return imports()
    const { sassMessage, span } = error as Partial<Exception>
    if (!sassMessage || !span) throw error
    throw new CompileError(sassMessage, span.start.line + 1, span.url ? toPath(span.url) : path)
  }
}
