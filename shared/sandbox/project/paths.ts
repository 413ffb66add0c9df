import { dirname, join } from 'pathe'
import type { Framework } from '../../helpers/framework.ts'
import { SCRIPT_EXTENSIONS } from '../file-names.ts'
import type { Files } from '../program.ts'

/** The path that a relative specifier means in a file. It starts with `..` if it leaves the project. */
export function joinPath(importer: string, specifier: string): string {
  return join(dirname(importer), specifier).replace(/^\.\/?$|\/$/, '')
}

/** The specifier by which one file imports another. */
export function relativePath(importer: string, target: string): string {
  return ('../'.repeat(importer.split('/').length - 1) || './') + target
}

export const isLocal = (specifier: string): boolean => /^(\.\.?(\/|$)|@\/|\/(?!\/))/.test(specifier)

function stemsOf(importer: string, specifier: string): string[] {
  const rest = joinPath('', specifier.replace(/^@?\//, ''))
  if (specifier.startsWith('@/')) return [`src/${rest}`, rest]
  if (specifier.startsWith('/')) return [rest, `public/${rest}`, rest.replace(/^src\//, '')]
  return [joinPath(importer, specifier)]
}

/** The file that an import means, found as Vite finds it. */
export function findFile(
  framework: Framework,
  has: (path: string) => boolean,
  importer: string,
  specifier: string,
): string | undefined {
  const extensions = [...SCRIPT_EXTENSIONS[framework], '.json', '.css']
  return stemsOf(importer, specifier)
    .flatMap((stem) => [
      stem,
      ...extensions.map((extension) => stem + extension),
      // TypeScript has its files imported by the names that they will have once compiled.
      stem.replace(/\.(m?)js(x?)$/, '.$1ts$2'),
      stem.replace(/\.js$/, '.tsx'),
      ...extensions.map((extension) => `${stem && `${stem}/`}index${extension}`),
    ])
    .find(has)
}

export const hasSrc = (files: Files): boolean =>
  Object.keys(files).some((path) => path.startsWith('src/'))

/** Moves files under `src/`, except those that a Vite project keeps beside it. */
export function intoSrc(files: Files): Files {
  const staysPut = /^(src\/|public\/|index\.html$|\.env$|replies\.json$)/
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [staysPut.test(path) ? path : `src/${path}`, text]),
  )
}

const SPECIFIER = /(?:\bfrom|\bimport|@use|\bsrc=)\s*(?:\(\s*)?['"]([^'"\n]+)['"]/g

/** What a file seems to import, by its text alone. */
export const importsIn = (source: string): string[] =>
  Array.from(source.matchAll(SPECIFIER), (match) => match[1]!)

/** These files, and all that they seem to import, however indirectly. */
export function withImports(framework: Framework, files: Files, paths: string[]): Set<string> {
  const reached = new Set(paths)
  for (const path of reached) {
    for (const specifier of importsIn(files[path] ?? '').filter(isLocal)) {
      const found = findFile(framework, (name) => Object.hasOwn(files, name), path, specifier)
      if (found) reached.add(found)
    }
  }
  return reached
}
