import { isScript } from '../1-read/project/paths'
import { Project, type Language } from '../1-read/project/project'
import { Source } from '../1-read/project/source'
import { declareContexts } from '../3-transform/sharing/context'
import { arrangeNotes } from '../4-print/notes'
import { print } from '../4-print/print'
import { LIBRARIES } from '../libraries/index'
import type { Files, TranslateOptions, Translation } from '../result'
import { describeFailure, translateAll } from './rounds'

const MAX_BYTES = 1_000_000

export const isCode = (path: string): boolean => path.endsWith('.vue') || isScript(path)
const isTooLarge = (text: string): boolean =>
  text.length > MAX_BYTES ||
  (text.length * 3 > MAX_BYTES && new TextEncoder().encode(text).length > MAX_BYTES)

/** The files as the parsers want them, less those that are too large. */
export function openProject(files: Files, language: Language = 'ts'): Project {
  const usable = Object.entries(files).filter(([path, text]) => !isCode(path) || !isTooLarge(text))
  return new Project(
    Object.fromEntries(
      usable.map(([path, text]) => [path, text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')]),
    ),
    LIBRARIES,
    language,
  )
}

async function addOutput(source: Source, result: Translation): Promise<void> {
  const { text, links } = await print(source)
  result.files[source.outputPath] = text
  result.links.push(...links)
  for (const { path, text, line } of source.sheets) {
    result.files[path] = text
    text
      .trimEnd()
      .split('\n')
      .forEach((_, index) =>
        result.links.push({
          from: { file: source.path, line: line + index },
          to: { file: path, lines: [index + 1] },
        }),
      )
  }
}

export async function translateFiles(
  files: Files,
  { language = 'ts', onProgress }: TranslateOptions = {},
): Promise<Translation> {
  if (language !== 'ts' && language !== 'js')
    throw new Error(`The language is 'ts' or 'js', and not ${JSON.stringify(language)}.`)
  const project = openProject(files, language)
  const paths = project.paths.filter(isCode)
  // Each file is translated, and then printed.
  let steps = 0
  const step = () => onProgress?.(Math.floor(++steps / 2), paths.length)
  const outcomes = translateAll(project, paths, step)
  const result: Translation = { files: {}, notes: [], links: [], failed: [] }
  function fail(file: string, line: number, message: string): void {
    result.failed.push(file)
    result.notes.push({ file, line, kind: 'manual', message })
  }

  for (const [path, text] of Object.entries(files)) {
    const outcome = outcomes.get(path)
    if (outcome) step()
    if (!project.has(path))
      fail(path, 1, 'This file is over 1 MB, which is the most that is translated.')
    else if (outcome && !(outcome instanceof Source)) fail(path, outcome.line, outcome.message)
    else if (!outcome?.isChanged) result.files[path] = text
    else if (outcome.outputPath !== path && Object.hasOwn(files, outcome.outputPath))
      fail(path, 1, `This file would become ${outcome.outputPath}, which is already there.`)
    else {
      await addOutput(outcome, result).then(
        () => result.notes.push(...arrangeNotes(outcome.notes)),
        (error) => fail(path, 1, describeFailure(error)),
      )
    }
  }
  for (const source of [
    declareContexts(project),
    ...LIBRARIES.map((library) => library.file?.(project)),
  ])
    if (source) await addOutput(source, result)
  return result
}
