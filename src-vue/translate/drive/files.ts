import { isScript, isTest, stemOf } from '../1-read/project/paths'
import { componentName, Project, type Language } from '../1-read/project/project'
import { Source } from '../1-read/project/source'
import { declareStandIns, standInFor } from '../3-transform/module/missing'
import { declareContexts } from '../3-transform/sharing/context'
import { arrangeNotes } from '../4-print/notes'
import { print } from '../4-print/print'
import { manifestOf } from '../5-project/manifest'
import { completeProject, testsOfVue } from '../5-project/project'
import { isOldSetting } from '../5-project/settings'
import { LIBRARIES } from '../libraries/index'
import type { Files, TranslateOptions, Translation } from '../result'
import { statement } from '../syntax/code'
import { describeFailure, translateAll } from './rounds'

const MAX_BYTES = 1_000_000

export const isCode = (path: string): boolean => path.endsWith('.vue') || isScript(path)

const isTooLarge = (text: string): boolean =>
  text.length > MAX_BYTES ||
  (text.length * 3 > MAX_BYTES && new TextEncoder().encode(text).length > MAX_BYTES)

const asParsersWant = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')

/** The files as the parsers want them, less those that are too large. */
export function openProject(files: Files, language: Language = 'ts'): Project {
  const usable = Object.entries(files).filter(([path, text]) => !isCode(path) || !isTooLarge(text))
  return new Project(
    Object.fromEntries(usable.map(([path, text]) => [path, asParsersWant(text)])),
    LIBRARIES,
    language,
  )
}

async function addOutput(source: Source, result: Translation): Promise<void> {
  if (source.isSpent) return
  const { text, links } = await print(source)
  result.files[source.outputPath] = text
  result.links.push(...links.filter(({ from }) => source.project.has(from.file)))
  for (const { path, text, line } of source.sheets) {
    result.files[path] = text
    for (const index of text.trimEnd().split('\n').keys())
      result.links.push({
        from: { file: source.path, line: line + index },
        to: { file: path, lines: [index + 1] },
      })
  }
  for (const extra of source.extras) await addOutput(extra, result)
}

export async function translateFiles(
  given: Files,
  { language = 'ts', onProgress }: TranslateOptions = {},
): Promise<Translation> {
  if (language !== 'ts' && language !== 'js')
    throw new Error(`The language is 'ts' or 'js', and not ${JSON.stringify(language)}.`)
  const manifest = manifestOf(given)
  const testsLeftOut = manifest ? testsOfVue(given) : []
  const project = openProject(omit(given, testsLeftOut), language)
  const isLeftOut = (path: string) =>
    manifest !== undefined && (testsLeftOut.includes(path) || isOldSetting(path, given[path]!))
  const isAsItWas = (path: string) =>
    !isCode(path) ||
    (manifest !== undefined &&
      (path.startsWith('public/') ||
        (isTest(path) &&
          !path.endsWith('.vue') &&
          !project.importedFrom(project.main ?? '').has(path))))
  const paths = project.paths.filter((path) => !isAsItWas(path) && !isLeftOut(path))

  // Each file is translated, and then printed.
  let steps = 0
  const step = () => onProgress?.(Math.floor(++steps / 2), paths.length)
  const outcomes = translateAll(project, paths, step)
  const result: Translation = { files: {}, notes: [], links: [], failed: [] }
  function fail(file: string, line: number, message: string): void {
    result.failed.push(file)
    result.notes.push({ file, line, kind: 'manual', message })
  }

  for (const [path, text] of Object.entries(given).filter(([next]) => !isLeftOut(next))) {
    const outcome = outcomes.get(path)
    if (outcome) step()
    if (!project.has(path) && !isAsItWas(path))
      fail(path, 1, 'This file is over 1 MB, which is the most that is translated.')
    else if (outcome && !(outcome instanceof Source)) fail(path, outcome.line, outcome.message)
    else if (!outcome?.isChanged)
      result.files[path] =
        LIBRARIES.map((library) => library.data?.(path, project)).find(Boolean) ?? text
    else if (outcome.outputPath !== path && Object.hasOwn(given, outcome.outputPath))
      fail(path, 1, `This file would become ${outcome.outputPath}, which is already there.`)
    else
      await addOutput(outcome, result).then(
        () => result.notes.push(...arrangeNotes(outcome.allNotes())),
        (error) => fail(path, 1, describeFailure(error)),
      )
  }
  // In a project, a component that failed must still be there to import.
  for (const path of manifest ? result.failed.filter((next) => next.endsWith('.vue')) : []) {
    const source = new Source(project, path)
    source.program.body.push(
      statement`export default ${standInFor(source, componentName(path), true)}`,
    )
    result.files[source.outputPath] ??= (await print(source)).text
  }
  for (const source of [
    declareContexts(project),
    ...LIBRARIES.flatMap((library) => library.files?.(project)),
  ])
    if (source) await addOutput(source, result)
  // An early round may have asked for a stand-in that the last one did without.
  const standIns = declareStandIns(project)
  const importsThem = (text: string) => text.includes(`/${stemOf(standIns!.path)}'`)
  if (standIns && Object.values(result.files).some(importsThem)) await addOutput(standIns, result)
  if (manifest) await completeProject(result, project, manifest, testsLeftOut)
  return result
}

const omit = (files: Files, paths: string[]): Files =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !paths.includes(path)))
