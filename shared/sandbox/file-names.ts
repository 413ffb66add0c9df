import type { Framework, PerFramework } from '../helpers/framework.ts'

export const REPLIES_FILE = 'replies.json'

/** What an import may leave off, in the order in which they are tried. */
export const SCRIPT_EXTENSIONS: PerFramework<string[]> = {
  vue: ['.vue', '.ts', '.js', '.tsx', '.jsx', '.mjs', '.mts'],
  react: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'],
}

export const TEXT_EXTENSIONS =
  '.css .scss .sass .less .json .html .svg .txt .md .csv .yml .yaml .env'.split(' ')

/** Files that are held as data URLs, and their media types. */
export const BINARY_TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.ico': 'image/x-icon',
  '.ttf': 'font/ttf',
  '.otf': 'font/otf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
}

export const extensionOf = (path: string): string => /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? ''
export const isScript = (path: string): boolean => /\.(m?[jt]s|[jt]sx)$/.test(path)
export const isBinary = (path: string): boolean => extensionOf(path) in BINARY_TYPES
export const isTest = (path: string): boolean => /\.(test|spec)\.[jt]sx?$/.test(path)

/** Some editors save `App.VUE` or `App.TSX`, which no import would find. */
export const withLowerExtension = (path: string): string =>
  path.replace(/\.(vue|[jt]sx?)$/i, (extension) => extension.toLowerCase())

export function isSupported(path: string, framework: Framework): boolean {
  const extensions = [...SCRIPT_EXTENSIONS[framework], ...TEXT_EXTENSIONS]
  const isSetting = /^(\.env\.development|.*\.config\.cjs)$/.test(path)
  return isBinary(path) || isSetting || extensions.includes(extensionOf(path))
}

/** A path that stays inside the project, and that every system can unpack from a zip. */
export function isFilePath(path: string): boolean {
  const isPart = (part: string): boolean =>
    /^[^\\:*?"<>|#\p{Cc}]+$/u.test(part) && part === part.trim() && !/^\.+$/.test(part)
  return path.length <= 200 && path.split('/').every(isPart)
}
