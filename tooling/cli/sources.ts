import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { messageOf } from '../../shared/helpers/text.ts'
import { decodeText } from '../../shared/json/decode.ts'
import { withLowerExtension } from '../../shared/sandbox/file-names.ts'
import { importsIn } from '../../shared/sandbox/project/paths.ts'
import { resolvePath } from '../../src-vue/translate/1-read/project/paths.ts'

const SKIPPED = /^(\..*|node_modules|dist|coverage)$/
const READ = /\.(vue|m?[jt]s|[jt]sx|s?css|less)$/i

export interface Sources {
  /** The folder that the paths below start from. */
  root: string
  texts: Record<string, string>
  /** Images and the like, which are copied as they are. */
  assets: string[]
  unreadable: { path: string; message: string }[]
}

const isFile = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
const withSlashes = (path: string): string => path.split(sep).join('/')

/** Links to folders are not followed, as they can form a loop. */
function filesUnder(folder: string, out: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (SKIPPED.test(entry.name) || path === out) return []
    return entry.isDirectory() ? filesUnder(path, out) : isFile(path) ? path : []
  })
}

/** A file, and all that it imports from its own project. */
function filesFrom(entry: string): string[] {
  const found = new Set([withSlashes(entry)])
  for (const path of found) {
    const text = READ.test(path) ? read(path).text : undefined
    for (const specifier of importsIn(text ?? '')) {
      const target = resolvePath(
        specifier,
        path,
        (choice) => choice !== '' && resolve(choice) === join(choice) && isFile(choice),
      )
      if (target && !target.includes('/node_modules/')) found.add(target)
    }
  }
  return [...found].map((path) => resolve(path))
}

function read(path: string): { text?: string; message?: string } {
  try {
    const bytes = readFileSync(path)
    return { text: bytes.length === 0 ? '' : decodeText(bytes) }
  } catch (error) {
    return { message: messageOf(error) }
  }
}

export function readSources(input: string, out: string): Sources {
  const start = resolve(input)
  if (!existsSync(start)) throw new Error(`There is no file or folder at "${input}".`)
  const paths = isFile(start) ? filesFrom(start) : filesUnder(start, resolve(out))
  let root = isFile(start) ? dirname(start) : start
  while (paths.some((path) => relative(root, path).startsWith(`..${sep}`))) root = dirname(root)

  const sources: Sources = { root, texts: {}, assets: [], unreadable: [] }
  for (const absolute of paths.sort()) {
    const path = withSlashes(relative(root, absolute))
    const { text, message } = READ.test(path) ? read(absolute) : {}
    if (text !== undefined) sources.texts[withLowerExtension(path)] = text
    else if (message) sources.unreadable.push({ path, message })
    else sources.assets.push(path)
  }
  return sources
}
