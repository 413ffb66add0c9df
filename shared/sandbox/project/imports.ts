// What files import, told from their text alone.

const SPECIFIER = /(?:\bfrom|\bimport|@use|\bsrc=)\s*(?:\(\s*)?['"]([^'"\n]+)['"]/g

export const importsIn = (source: string): string[] =>
  Array.from(source.matchAll(SPECIFIER), (match) => match[1]!)

export interface Sources {
  read(path: string): string | undefined
  isLocal(specifier: string): boolean
  find(importer: string, specifier: string): string | undefined
}

/** These files and all that they import, however indirectly, nearest first. */
export function withImports(paths: string[], { read, isLocal, find }: Sources): Set<string> {
  const reached = new Set(paths)
  for (const path of reached) {
    for (const specifier of importsIn(read(path) ?? '').filter(isLocal)) {
      const found = find(path, specifier)
      if (found) reached.add(found)
    }
  }
  return reached
}
