import { normalize, relative } from 'pathe'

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
/** A bundler's output, such as a copy of the site that is kept for hosting. */
const isBuilt = (path: string): boolean =>
  /\.min\.js$|^(docs|build)\/(assets|js)\/.*\.js$/.test(path)

export const isScript = (path: string): boolean =>
  /\.(m?[jt]s|[jt]sx)$/.test(path) && !/\.d\.ts$/.test(path) && !isBuilt(path)
export const isLocal = (specifier: string): boolean => /^(\.|\/|[@~]{1,2}\/|src\/)/.test(specifier)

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
  const path = relative(folderOf(from), to)
  return path.startsWith('../') ? path : `./${path}`
}

export const isTest = (path: string): boolean =>
  /\.(spec|test|cy|stories)\.\w+$|(^|\/)(__tests__|__mocks__|cypress|e2e|tests?)\/|(^|\/)(setupTests|vitest\.setup)\./.test(
    path,
  )
