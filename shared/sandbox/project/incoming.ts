// Bringing code in: the one place where a user's files are chosen, decoded and named.
import { unzipSync } from 'fflate'
import { FRAMEWORK_NAMES, twinOf, type Framework } from '../../helpers/framework.ts'
import { messageOf } from '../../helpers/text.ts'
import { decodeText } from '../../json/decode.ts'
import { isBinary, isFilePath, isScript, isSupported, withLowerExtension } from '../file-names.ts'
import { MAX_CODE_BYTES, MAX_FILES, sizeProblem, type Files } from '../program.ts'
import { toDataUrl } from './assets.ts'
import { entryOf } from './entry.ts'
import { hasSrc, intoSrc } from './paths.ts'
import { placeByImports, withoutOuterFolder } from './placing.ts'
import { belongsToTools } from './tool-files.ts'

export interface IncomingFile {
  /** From the folder that was chosen, whose own name comes first. */
  path: string
  content: Blob
}

export interface Brought {
  /** The whole project afterwards. */
  files: Files
  /** The names of those that came in. */
  added: string[]
  /** Files of kinds that cannot be used here. What belongs to a project's tools is not listed. */
  skipped: string[]
}

type Size = [path: string, bytes: number]

const MAX_ZIP_BYTES = 50_000_000

function tooLarge(sizes: Size[]): Error {
  const largest = sizes.toSorted((a, b) => b[1] - a[1]).slice(0, 3)
  const list = largest.map(([path, bytes]) => `${path} (${Math.ceil(bytes / 1000)} kB)`).join(', ')
  return new Error(
    `The limit is ${MAX_CODE_BYTES / 1000} kB in all. The largest files are ${list}.`,
  )
}

/** Before anything is read. UTF-16 takes twice the room that its text will. */
function refuseTooMuch(sizes: Size[]): void {
  if (sizes.length > MAX_FILES)
    throw new Error(`There are ${sizes.length} files, and the limit is ${MAX_FILES}.`)
  if (sizes.reduce((sum, [, bytes]) => sum + bytes, 0) > MAX_CODE_BYTES * 3) throw tooLarge(sizes)
}

async function unzip(
  { path, content }: IncomingFile,
  framework: Framework,
): Promise<IncomingFile[]> {
  if (content.size > MAX_ZIP_BYTES) throw new Error(`${path} is larger than the limit of 50 MB.`)
  const bytes = new Uint8Array(await content.arrayBuffer())
  const listed = new Map<string, number>()
  // The zip stands for the folder that was chosen.
  const pathOf = (name: string): string => `zip/${name.replaceAll('\\', '/')}`
  const isWanted = (name: string): boolean =>
    isSupported(name, framework) && !belongsToTools(pathOf(name))
  function open(
    filter: (name: string, size: number) => boolean,
  ): Record<string, Uint8Array<ArrayBuffer>> {
    try {
      return unzipSync(bytes, { filter: ({ name, originalSize }) => filter(name, originalSize) })
    } catch (cause) {
      throw new Error(`${path} is not a zip file, or is damaged.`, { cause })
    }
  }

  open((name, size) => !listed.set(name, size))
  refuseTooMuch([...listed].filter(([name]) => isWanted(name)))
  const unpacked = open(isWanted)
  return [...listed.keys()]
    .filter((name) => !/[/\\]$/.test(name) && !belongsToTools(pathOf(name)))
    .map((name) => ({
      path: name.replaceAll('\\', '/'),
      content: new Blob([unpacked[name] ?? '']),
    }))
}

async function decode({ path, content }: IncomingFile): Promise<[string, string]> {
  if (!isFilePath(path))
    throw new Error(`“${path}” cannot be a file’s name here. Rename it, and try again.`)
  try {
    const bytes = new Uint8Array(await content.arrayBuffer())
    return [
      withLowerExtension(path),
      isBinary(path) ? toDataUrl(path, bytes) : decodeText(bytes).replace(/\r\n?/g, '\n'),
    ]
  } catch (cause) {
    throw new Error(`${path} could not be read. ${messageOf(cause)}`, { cause })
  }
}

/** The files as a project of their own, if they hold an entry: here, or inside the one folder around them. */
function asProject(files: Files): Files | undefined {
  if (/^(main|component)$/.test(entryOf(files)?.kind ?? '')) return files
  const inner = withoutOuterFolder(files)
  if (!inner) return undefined
  // A `components/` folder with an index is a part of a project, and not a whole one.
  const isBarrel =
    /^index\.[jt]sx?$/.test(entryOf(inner)?.entry ?? '') &&
    !/create(Root|App)/.test(Object.values(inner).join())
  return isBarrel ? undefined : asProject(inner)
}

/** Loose files join the project. `App.jsx` takes the place of `App.tsx`, which an import would find first. */
function merge(current: Files, incoming: Files): Files {
  const stem = (path: string): string =>
    (isScript(path) ? path.replace(/\.\w+$/, '') : path).toLowerCase()
  const replaced = new Set(Object.keys(incoming).map(stem))
  const kept = Object.entries(current).filter(
    ([path]) => path in incoming || !replaced.has(stem(path)),
  )
  return { ...Object.fromEntries(kept), ...incoming }
}

function isForOtherSide(framework: Framework, paths: string[], files: Files): boolean {
  if (framework === 'react')
    return (
      paths.some((path) => path.endsWith('.vue')) && !paths.some((path) => /\.[jt]sx$/.test(path))
    )
  return (
    !paths.some((path) => path.endsWith('.vue')) &&
    Object.values(files).some((text) => /from ['"]react(-dom.*)?['"]/.test(text))
  )
}

/** A folder or a zip that holds an entry replaces the project. Throws a message for the user. */
export async function bringIn(
  framework: Framework,
  current: Files,
  chosen: IncomingFile[],
): Promise<Brought> {
  const isZip = ({ path }: IncomingFile): boolean => /^[^/]*\.zip$/i.test(path)
  const all = (
    await Promise.all(chosen.map(async (file) => (isZip(file) ? unzip(file, framework) : file)))
  ).flat()
  const own = all.filter(({ path }) => !belongsToTools(path))
  const usable = own.filter(({ path }) => isSupported(path, framework))
  refuseTooMuch(usable.map(({ path, content }) => [path, content.size]))
  const decoded: Files = Object.fromEntries(await Promise.all(usable.map(decode)))

  if (
    isForOtherSide(
      framework,
      own.map(({ path }) => path),
      decoded,
    )
  ) {
    const other = FRAMEWORK_NAMES[twinOf(framework)]
    throw new Error(`This is ${other} code. Bring it in on the ${other} side.`)
  }
  if (usable.length === 0)
    throw new Error('There is no script, style, image or data file among these.')

  const isLoose = chosen.every((file) => !file.path.includes('/') && !isZip(file))
  const project = isLoose ? undefined : asProject(decoded)
  const placed = project ?? placeByImports(framework, decoded, current)
  const incoming = project ?? (hasSrc(current) ? intoSrc(placed) : placed)
  const files = project ?? merge(current, incoming)

  const sizes = Object.entries(files).map(([path, text]): Size => [path, new Blob([text]).size])
  refuseTooMuch(sizes)
  if (sizeProblem(files)) throw tooLarge(sizes)
  const skipped = own.filter((file) => !usable.includes(file)).map(({ path }) => path)
  return { files, added: Object.keys(incoming), skipped }
}
