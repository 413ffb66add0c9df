import { formatCompiled } from '../../shared/code/format.ts'
import type { Framework } from '../../shared/helpers/framework.ts'
import type { ExampleFile } from '../../shared/lessons/lesson.ts'
import type { Example } from '../../shared/sandbox/example.ts'
import type { Files } from '../../shared/sandbox/program.ts'
import { loadHighlighter } from '../highlight.ts'
import { trim } from '../packs/trim.ts'
import { compileExample, readable } from './compile.ts'

interface Options {
  /** The file to list first. */
  first?: string
  entry?: string
}

/** The files that the entry really imports, compiled and highlighted. */
export async function buildExample(
  owner: string,
  framework: Framework,
  files: Files,
  { first, entry }: Options = {},
): Promise<Example> {
  const highlight = await loadHighlighter()
  const { program, skipped } = await compileExample(owner, framework, files, { entry })
  const output = await readable(framework, files, program.files)
  const names = program.files.toSorted((a, b) => Number(b === first) - Number(a === first))
  const build = async (name: string): Promise<ExampleFile> => ({
    name,
    lines: highlight(files[name]!, name),
    compiled: output[name]
      ? highlight(await formatCompiled(output[name]), 'compiled.js')
      : undefined,
  })
  return { program: await trim(program), skipped, files: await Promise.all(names.map(build)) }
}
