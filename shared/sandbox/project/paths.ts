import { dirname, join } from 'pathe'
import type { Files } from '../program.ts'

/** The path that a relative specifier means in a file. It starts with `..` if it leaves the project. */
export function joinPath(importer: string, specifier: string): string {
  return join(dirname(importer), specifier).replace(/^\.\/?$|\/$/, '')
}

/** The specifier by which one file imports another. */
export function relativePath(importer: string, target: string): string {
  return ('../'.repeat(importer.split('/').length - 1) || './') + target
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
