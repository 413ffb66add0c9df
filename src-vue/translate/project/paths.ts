const EXTENSIONS = [
  '',
  '.ts',
  '.js',
  '.tsx',
  '.jsx',
  '.mjs',
  '.vue',
  '/index.ts',
  '/index.js',
  '/index.vue',
]

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1)
export const withoutExtension = (path: string): string => path.replace(/\.[^./]+$/, '')
export const stemOf = (path: string): string => withoutExtension(path.slice(folderOf(path).length))
export const isScript = (path: string): boolean =>
  /\.(m?[jt]s|[jt]sx)$/.test(path) && !/\.d\.ts$/.test(path)
export const isLocal = (specifier: string): boolean => /^(\.|\/|[@~]{1,2}\/|src\/)/.test(specifier)

function normalize(path: string): string {
  const parts: string[] = []
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part !== '.' && (part !== '' || parts.length === 0)) parts.push(part)
  }
  return parts.join('/')
}

/** The file that an import means. `@/` may stand for any folder above the importer. */
export function resolvePath(
  specifier: string,
  from: string,
  exists: (path: string) => boolean,
): string | undefined {
  if (!isLocal(specifier)) return undefined
  const folders = folderOf(from)
    .split('/')
    .map((_, depth, all) =>
      all
        .slice(0, depth)
        .map((name) => `${name}/`)
        .join(''),
    )
  const bases = specifier.startsWith('.')
    ? [folderOf(from) + specifier]
    : [...folders, 'src/'].map((folder) => folder + specifier.slice(specifier.indexOf('/') + 1))
  return bases
    .map(normalize)
    .flatMap((base) => [...EXTENSIONS.map((end) => base + end), base.replace(/\.js$/, '.ts')])
    .find(exists)
}

/** How `from` imports `to`. */
export function relativePath(from: string, to: string): string {
  const [source, target] = [folderOf(from).split('/').slice(0, -1), to.split('/')]
  while (source.length > 0 && target.length > 1 && source[0] === target[0]) {
    source.shift()
    target.shift()
  }
  return (source.length > 0 ? '../'.repeat(source.length) : './') + target.join('/')
}
