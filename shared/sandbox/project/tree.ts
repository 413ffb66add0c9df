/** One line of a file tree. */
export interface TreeRow {
  path: string
  name: string
  depth: number
  isFolder: boolean
}

const byName = new Intl.Collator('en', { numeric: true }).compare

/** The rows on show: folders before files, and nothing from inside a folder that is closed. */
export function treeRows(paths: string[], isOpen: (folder: string) => boolean, at = ''): TreeRow[] {
  const depth = at.split('/').length - 1
  const names = new Set(paths.map((path) => /^[^/]*\/?/.exec(path.slice(at.length))![0]))
  return [...names]
    .sort((a, b) => Number(b.endsWith('/')) - Number(a.endsWith('/')) || byName(a, b))
    .flatMap((name) => {
      const [path, isFolder] = [at + name, name.endsWith('/')]
      const inside = isFolder && isOpen(path) ? paths.filter((one) => one.startsWith(path)) : []
      return [
        { path, name: name.replace('/', ''), depth, isFolder },
        ...treeRows(inside, isOpen, path),
      ]
    })
}

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** The paths that hold every word, those whose own name starts with the last word first. */
export function pathsNamed(paths: string[], query: string): string[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean)
  function distance(path: string): number {
    const at = fileNameOf(path)
      .toLowerCase()
      .indexOf(words.at(-1) ?? '')
    return (at < 0 ? 2 : Math.sign(at)) * 1000 + fileNameOf(path).length
  }
  return paths
    .filter((path) => words.every((word) => path.toLowerCase().includes(word)))
    .sort((a, b) => distance(a) - distance(b) || byName(a, b))
}
