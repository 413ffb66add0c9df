import { formatNumber } from '../helpers/text.ts'
import { isBinary } from './file-names.ts'
import { MAX_FILES, type Files } from './program.ts'

export const MAX_CODE_BYTES = 2_000_000
/** Images and fonts, which do not count as code. */
export const MAX_ASSET_BYTES = 5_000_000

export const inKilobytes = (bytes: number): string => `${formatNumber(Math.ceil(bytes / 1000))} kB`

export const tooManyFiles = (count: number): string =>
  `There are ${formatNumber(count)} files, and the limit is ${formatNumber(MAX_FILES)}.`

/** The size that a file has on disk. A data URL spends four letters on three bytes. */
export function bytesOf(path: string, content: string): number {
  return isBinary(path)
    ? Math.floor(((content.length - content.indexOf(',') - 1) * 3) / 4)
    : new TextEncoder().encode(content).length
}

/** Why these files are too much for one sandbox, or null. */
export function sizeProblem(files: Files): string | null {
  const entries = Object.entries(files)
  if (entries.length > MAX_FILES) return tooManyFiles(entries.length)
  for (const [what, isAsset, limit] of [
    ['code is', false, MAX_CODE_BYTES],
    ['images and fonts are', true, MAX_ASSET_BYTES],
  ] as const) {
    const sizes = entries
      .filter(([path]) => isBinary(path) === isAsset)
      .map(([path, content]) => ({ path, bytes: bytesOf(path, content) }))
    const bytes = sizes.reduce((sum, size) => sum + size.bytes, 0)
    if (bytes > limit)
      return `The ${what} ${inKilobytes(bytes)}, and the limit is ${limit / 1e6} MB. ${largest(sizes)}`
  }
  return null
}

export function largest(sizes: { path: string; bytes: number }[]): string {
  const list = sizes.toSorted((a, b) => b.bytes - a.bytes).slice(0, 3)
  return `The largest: ${list.map(({ path, bytes }) => `${path} (${inKilobytes(bytes)})`).join(', ')}.`
}
