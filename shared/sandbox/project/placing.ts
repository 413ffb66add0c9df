// A picker loses what lay around the files: the folders of loose ones, and what `@/` stood for.
import { basename, dirname, join } from 'pathe'
import type { Framework } from '../../helpers/framework.ts'
import type { Files } from '../program.ts'
import { finderOf } from './finder.ts'
import { importsIn } from './imports.ts'
import { joinPath } from './paths.ts'

type Import = [importer: string, specifier: string]

function brokenImports(framework: Framework, files: Files, beside: Files): Import[] {
  const { isLocal, find } = finderOf(framework, { ...beside, ...files })
  return Object.entries(files).flatMap(([importer, source]) =>
    importsIn(source)
      .filter((specifier) => isLocal(specifier) && !find(importer, specifier))
      .map((specifier): Import => [importer, specifier]),
  )
}

const renamed = (files: Files, rename: (path: string) => string): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [rename(path), text]))

/** The files as named from inside the one folder around them all, if there is one. */
export function withoutOuterFolder(files: Files): Files | undefined {
  const [folder, ...others] = new Set(Object.keys(files).map((path) => /^[^/]*\//.exec(path)?.[0]))
  if (!folder || others.length > 0) return undefined
  return renamed(files, (path) => path.slice(folder.length))
}

/** Each loose file that an import names goes into the folder that it names. */
function* movesOfLooseFiles(
  framework: Framework,
  files: Files,
  broken: Import[],
): Generator<Files> {
  const { find } = finderOf(framework, files)
  for (const [importer, specifier] of broken) {
    const loose = find('', `./${basename(specifier)}`)
    const wanted = specifier.startsWith('.')
      ? joinPath(importer, specifier)
      : specifier.replace(/^@?\//, '')
    if (loose && !loose.includes('/') && !wanted.startsWith('..'))
      yield renamed(files, (path) => (path === loose ? join(dirname(wanted), loose) : path))
  }
}

/** Rearranges incoming files, for as long as that mends their imports. */
export function placeByImports(framework: Framework, files: Files, beside: Files): Files {
  const broken = brokenImports(framework, files, beside)
  if (broken.length === 0) return files
  const inner = withoutOuterFolder(files)
  const candidates = inner ? [inner] : movesOfLooseFiles(framework, files, broken)
  for (const candidate of candidates) {
    const isWhole = Object.keys(candidate).length === Object.keys(files).length
    if (isWhole && brokenImports(framework, candidate, beside).length < broken.length)
      return placeByImports(framework, candidate, beside)
  }
  return files
}
