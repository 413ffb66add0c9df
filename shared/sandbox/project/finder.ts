// The one place that says which file an import means.
import type { Framework } from '../../helpers/framework.ts'
import { escapeRegExp } from '../../helpers/text.ts'
import { SCRIPT_EXTENSIONS } from '../file-names.ts'
import type { Files } from '../program.ts'
import { aliasesOf, type Aliases } from './aliases.ts'
import { joinPath } from './paths.ts'

export interface Finder {
  /** Whether a specifier names one of the project's own files, and not a package. */
  isLocal(specifier: string): boolean
  /** The file that an import means, found as Vite finds it. */
  find(importer: string, specifier: string): string | undefined
  /** The same for a stylesheet's import, which may leave off `./` and a partial's `_`. */
  findSheet(importer: string, specifier: string): string | undefined
  /** Those of `paths` that a pattern with `*`, `**` or `{a,b}` means, each with its specifier. */
  match(importer: string, pattern: string, paths: string[]): [specifier: string, path: string][]
}

function globToRegExp(glob: string): RegExp {
  const source = glob.replace(/\*\*\/?|\*|\{[^}]*\}|[^*{]+|\{/g, (part) => {
    if (part.startsWith('**')) return part === '**' ? '.*' : '(.*/)?'
    if (part === '*') return '[^/]*'
    const choices = /^\{(.*)\}$/.exec(part)?.[1]?.split(',') ?? [part]
    return `(${choices.map(escapeRegExp).join('|')})`
  })
  return new RegExp(`^${source}$`)
}

export function createFinder(
  framework: Framework,
  has: (path: string) => boolean,
  aliases: Aliases = [],
): Finder {
  const extensions = [...SCRIPT_EXTENSIONS[framework], '.json', '.css']
  const aliasesFor = (specifier: string): Aliases =>
    aliases.filter(([prefix]) => `${specifier}/`.startsWith(`${prefix}/`))

  function stemsOf(importer: string, written: string): string[] {
    // webpack has stylesheets write `~@/`.
    const specifier = written.replace(/^~(?=@\/)/, '')
    const aliased = aliasesFor(specifier).map(([prefix, path]) =>
      joinPath('', `./${path}${specifier.slice(prefix.length)}`),
    )
    const rest = joinPath('', specifier.replace(/^@?\//, ''))
    if (specifier.startsWith('@/')) return [...aliased, joinPath('', `src/${rest}`), rest]
    if (specifier.startsWith('/'))
      return [...aliased, rest, `public/${rest}`, rest.replace(/^src\//, '')]
    return [...aliased, joinPath(importer, specifier)]
  }

  function find(importer: string, specifier: string): string | undefined {
    const stems = stemsOf(importer, specifier)
    if (has(stems[0]!)) return stems[0]
    return stems
      .flatMap((stem) => [
        stem,
        ...extensions.map((extension) => stem + extension),
        // TypeScript has its files imported by the names that they will have once compiled.
        stem.replace(/\.(m?)js(x?)$/, '.$1ts$2'),
        stem.replace(/\.js$/, '.tsx'),
        ...extensions.map((extension) => `${stem && `${stem}/`}index${extension}`),
        `${stem}.d.ts`,
      ])
      .find(has)
  }

  return {
    isLocal: (specifier) =>
      /^(\.\.?(\/|$)|~?@\/|\/(?!\/))/.test(specifier) || aliasesFor(specifier).length > 0,
    find,
    findSheet: (importer, specifier) =>
      stemsOf(importer, specifier)
        .flatMap((stem) => [stem, stem.replace(/[^/]*$/, '_$&'), `${stem}/_index`, `${stem}/index`])
        .flatMap((stem) =>
          ['.scss', '.sass', '.less', '.css', ''].map((extension) => stem + extension),
        )
        .find((path) => /\.(s[ac]|c|le)ss$/.test(path) && has(path)),
    match(importer, pattern, paths) {
      const [, folder = '', rest] = /^([^*{]*\/)?(.*)$/s.exec(pattern)!
      const wanted = globToRegExp(rest!)
      for (const stem of stemsOf(importer, folder)) {
        const start = stem && `${stem}/`
        const found = paths.filter(
          (path) =>
            path !== importer && path.startsWith(start) && wanted.test(path.slice(start.length)),
        )
        if (found.length > 0) return found.map((path) => [folder + path.slice(start.length), path])
      }
      return []
    },
  }
}

export const finderOf = (framework: Framework, files: Files): Finder =>
  createFinder(framework, (path) => Object.hasOwn(files, path), aliasesOf(files))
