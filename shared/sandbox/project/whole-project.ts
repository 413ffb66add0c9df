// A real project's folder holds much that its app never uses. This takes the app, and its settings.
import type { Framework } from '../../helpers/framework.ts'
import {
  isBinary,
  isFilePath,
  isSupported,
  REPLIES_FILE,
  withLowerExtension,
} from '../file-names.ts'
import { largest, MAX_ASSET_BYTES, MAX_CODE_BYTES } from '../limits.ts'
import { MAX_FILES, type Files } from '../program.ts'
import { entryOf, pageOf } from './entry.ts'
import { decode, type IncomingFile } from './incoming-file.ts'
import { readReached } from './reach.ts'
import { belongsToTools, isSetting } from './tool-files.ts'

export interface WholeProject {
  files: Files
  /** What the app does not use. */
  unused: string[]
  /** What it uses, but is of a kind that cannot run here, or did not fit. */
  skipped: string[]
}

type Folder = Map<string, IncomingFile>

const MAY_BE_ENTRY = /^(public\/|src\/)?(index|main|App)\.(html|vue|[jt]sx?)$/

function inside(root: string, all: IncomingFile[]): Folder {
  return new Map(
    all
      .filter(({ path }) => path.startsWith(root))
      .map(({ path, content }) => [
        withLowerExtension(path.slice(root.length)),
        { path: path.slice(root.length), content },
      ]),
  )
}

/** The page and the entry. Only the few files that could be either are read. */
async function startsIn(folder: Folder): Promise<string[] | undefined> {
  const candidates = [...folder].filter(([path]) => MAY_BE_ENTRY.test(path))
  const files = Object.fromEntries(await Promise.all(candidates.map(([, file]) => decode(file))))
  const start = entryOf(files)
  return start && [pageOf(files) ?? [], start.entry].flat()
}

async function take(framework: Framework, folder: Folder, starts: string[]): Promise<WholeProject> {
  const paths = [...folder.keys()].sort()
  const kept = paths.filter((path) => isSetting(path) || path === REPLIES_FILE)
  const skipped: string[] = []
  const taken: { path: string; bytes: number }[] = []
  const room = { code: MAX_CODE_BYTES, assets: MAX_ASSET_BYTES }

  async function read(path: string, isNeeded: boolean): Promise<string | undefined> {
    const file = folder.get(path)!
    const [kind, bytes] = [isBinary(path) ? 'assets' : 'code', file.content.size] as const
    const isUsable = isSupported(path, framework) && (isNeeded || isFilePath(path))
    const fits = bytes <= room[kind] && taken.length < MAX_FILES
    if (isUsable && isNeeded && !fits)
      throw new Error(
        `The app uses more than the limit of ${taken.length < MAX_FILES ? `2 MB of code. ${largest([...taken.filter((one) => !isBinary(one.path)), { path, bytes }])}` : '1,000 files.'} “tandem translate” and “tandem compare” have no such limit.`,
      )
    const text =
      isUsable && fits
        ? await decode(file).then(
            ([, content]) => content,
            (error: unknown) => (isNeeded ? Promise.reject(error) : undefined),
          )
        : undefined
    if (text === undefined) return void skipped.push(path)
    room[kind] -= bytes
    taken.push({ path, bytes })
    return text
  }

  const files = await readReached(framework, paths, [...starts, ...kept], read)
  const isUnused = (path: string): boolean =>
    !Object.hasOwn(files, path) && !skipped.includes(path) && !belongsToTools(`project/${path}`)
  return {
    files: Object.fromEntries(Object.entries(files).sort(([a], [b]) => a.localeCompare(b))),
    unused: paths.filter(isUnused),
    skipped,
  }
}

/** The app in the outermost folder that has a `package.json` or a page, and a start, if there is one. */
export async function wholeProject(
  framework: Framework,
  all: IncomingFile[],
): Promise<WholeProject | undefined> {
  const roots = all.flatMap(
    ({ path }) => /^(|.*\/)(?:package\.json|(?<!public\/)index\.html)$/.exec(path)?.[1] ?? [],
  )
  const depthOf = (root: string): number => root.split('/').length
  const own = framework === 'vue' ? /\.vue$/i : /\.[jt]sx$/i
  // Beside the app there may be a server, with a `package.json` and an `index.js` of its own.
  const byDepth = [...new Set(roots)].sort((a, b) => depthOf(a) - depthOf(b))
  const withComponents = new Set(
    all
      .filter(({ path }) => own.test(path))
      .map(({ path }) => byDepth.findLast((root) => path.startsWith(root))),
  )
  const ordered = new Set([...byDepth.filter((root) => withComponents.has(root)), ...byDepth])
  for (const root of ordered) {
    const folder = inside(root, all)
    const starts = await startsIn(folder)
    if (starts) return take(framework, folder, starts)
  }
  return undefined
}
