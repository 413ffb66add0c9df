// Bringing code in: which of a user's files are taken, and where they go.
import { FRAMEWORK_NAMES, twinOf, type Framework } from '../../helpers/framework.ts'
import { isScript, isSupported } from '../file-names.ts'
import { largest, MAX_ASSET_BYTES, MAX_CODE_BYTES, sizeProblem, tooManyFiles } from '../limits.ts'
import { MAX_FILES, type Files } from '../program.ts'
import { entryOf } from './entry.ts'
import { decode, unzip, type IncomingFile } from './incoming-file.ts'
import { hasSrc, intoSrc } from './paths.ts'
import { placeByImports, withoutOuterFolder } from './placing.ts'
import { belongsToTools, isInToolFolder } from './tool-files.ts'
import { wholeProject, type WholeProject } from './whole-project.ts'

/** `files` is the whole project afterwards. What belongs to a project's tools is in neither list. */
export interface Brought extends WholeProject {
  /** The names of those that came in. */
  added: string[]
}

/** Before anything is read. UTF-16 takes twice the room that its text will. */
function refuseTooMuch(files: IncomingFile[]): void {
  if (files.length > MAX_FILES) throw new Error(tooManyFiles(files.length))
  const sizes = files.map(({ path, content }) => ({ path, bytes: content.size }))
  if (sizes.reduce((sum, { bytes }) => sum + bytes, 0) > MAX_CODE_BYTES * 2 + MAX_ASSET_BYTES)
    throw new Error(`The limit is 2 MB of code, and 5 MB of images and fonts. ${largest(sizes)}`)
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

function refuseOtherSide(framework: Framework, paths: string[], files: Files): void {
  const other = FRAMEWORK_NAMES[twinOf(framework)]
  if (isForOtherSide(framework, paths, files))
    throw new Error(`This is ${other} code. Bring it in on the ${other} side.`)
}

/** Files with neither a `package.json` nor a page around them are all taken. */
async function bringParts(
  framework: Framework,
  current: Files,
  all: IncomingFile[],
  isLoose: boolean,
): Promise<Brought> {
  const own = all.filter(({ path }) => !belongsToTools(path))
  const usable = own.filter(({ path }) => isSupported(path, framework))
  refuseTooMuch(usable)
  const decoded: Files = Object.fromEntries(await Promise.all(usable.map(decode)))
  refuseOtherSide(
    framework,
    own.map(({ path }) => path),
    decoded,
  )
  if (usable.length === 0)
    throw new Error('There is no script, style, image or data file among these.')

  const project = isLoose ? undefined : asProject(decoded)
  const placed = project ?? placeByImports(framework, decoded, current)
  const incoming = project ?? (hasSrc(current) ? intoSrc(placed) : placed)
  return {
    files: project ?? merge(current, incoming),
    added: Object.keys(incoming),
    skipped: own.filter((file) => !usable.includes(file)).map(({ path }) => path),
    unused: [],
  }
}

/** A folder or a zip that holds an entry replaces the project. Throws a message for the user. */
export async function bringIn(
  framework: Framework,
  current: Files,
  chosen: IncomingFile[],
): Promise<Brought> {
  const isZip = ({ path }: IncomingFile): boolean => /^[^/]*\.zip$/i.test(path)
  const isLoose = chosen.every((file) => !file.path.includes('/') && !isZip(file))
  const own = chosen.filter(({ path }) => !isInToolFolder(path.split('/').slice(0, -1)))
  const all = (await Promise.all(own.map((file) => (isZip(file) ? unzip(file) : file)))).flat()

  const project = isLoose ? undefined : await wholeProject(framework, all)
  if (project)
    refuseOtherSide(framework, [...Object.keys(project.files), ...project.skipped], project.files)
  const brought = project
    ? { ...project, added: Object.keys(project.files) }
    : await bringParts(framework, current, all, isLoose)
  const tooLarge = sizeProblem(brought.files)
  if (tooLarge) throw new Error(tooLarge)
  return brought
}
