import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { messageOf } from '../../shared/helpers/text.ts'
import { decodeText } from '../../shared/json/decode.ts'
import { withLowerExtension } from '../../shared/sandbox/file-names.ts'
import { withImports } from '../../shared/sandbox/project/imports.ts'
import { isLocal, resolvePath } from '../../src-vue/translate/1-read/project/paths.ts'

const SKIPPED = /^(\..*|node_modules|dist|coverage)$/
const KEPT_SETTINGS =
  /^\.(gitignore|editorconfig|browserslistrc|nvmrc|(prettier|postcss)rc(\.\w+)?)$/
const CODE = /\.(vue|m?[jt]s|[jt]sx|s?css|less)$/i
/** Settings and messages. One that cannot be read is copied as it is. */
const DATA = /\.(json|cjs|html|gitignore)$/i
const LOCKS = /^(package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/

export interface Sources {
  /** The folder that the paths below start from. */
  root: string
  texts: Record<string, string>
  /** A project's `.env` files, which may hold secrets, and so are not copied. */
  envFiles: string[]
  /** Images and the like, which are copied as they are. */
  assets: string[]
  unreadable: { path: string; message: string }[]
  /** The symbolic links that were not followed, by their full paths. */
  links: string[]
}

const isFile = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
const isWithin = (folder: string, path: string): boolean =>
  realpathSync(path).startsWith(realpathSync(folder) + sep)
const withSlashes = (path: string): string => path.split(sep).join('/')

/** Links to folders are not followed, as they can form a loop. Nor is a link that leads out of `root`. */
function filesUnder(root: string, out: string, links: string[], folder = root): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if ((SKIPPED.test(entry.name) && !KEPT_SETTINGS.test(entry.name)) || path === out) return []
    if (entry.isDirectory()) return filesUnder(root, out, links, path)
    if (!entry.isSymbolicLink() || (isFile(path) && isWithin(root, path)))
      return isFile(path) ? path : []
    links.push(path)
    return []
  })
}

/** A file, and all that it imports from its own project. */
function filesFrom(entry: string, links: string[]): string[] {
  const found = withImports([withSlashes(entry)], {
    isLocal,
    read: (path) => (CODE.test(path) ? read(path).text : undefined),
    find(path, specifier) {
      const target = resolvePath(
        specifier,
        path,
        (choice) => choice !== '' && resolve(choice) === join(choice) && isFile(choice),
      )
      if (!target || target.includes('/node_modules/')) return undefined
      if (!lstatSync(target).isSymbolicLink() || isWithin(dirname(entry), target)) return target
      return void links.push(resolve(target))
    },
  })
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
  const links: string[] = []
  const paths = isFile(start) ? filesFrom(start, links) : filesUnder(start, resolve(out), links)
  let root = isFile(start) ? dirname(start) : start
  while (paths.some((path) => relative(root, path).startsWith(`..${sep}`))) root = dirname(root)

  const isProject = !isFile(start) && isFile(join(start, 'package.json'))
  const envFiles = isProject ? readdirSync(start).filter((name) => /^\.env(\.|$)/.test(name)) : []
  const sources: Sources = {
    root,
    envFiles,
    texts: {},
    assets: [],
    unreadable: [],
    links: [...new Set(links)],
  }
  for (const absolute of paths.sort()) {
    const path = withSlashes(relative(root, absolute))
    const isServed = isProject && path.startsWith('public/') && path !== 'public/index.html'
    const { text, message } =
      !isServed && (CODE.test(path) || DATA.test(path)) ? read(absolute) : {}
    if (isProject && LOCKS.test(path)) continue
    if (text !== undefined) sources.texts[withLowerExtension(path)] = text
    else if (message && CODE.test(path)) sources.unreadable.push({ path, message })
    else sources.assets.push(path)
  }
  return sources
}
