import { readFileSync } from 'node:fs'
import { formatCompiled } from '../../shared/code/format.ts'
import { perFramework, type Framework } from '../../shared/helpers/framework.ts'
import type { ExampleFile, LessonSummary, SearchEntry } from '../../shared/lessons/lesson.ts'
import type { Example, Lesson } from '../../shared/sandbox/example.ts'
import type { Files } from '../../shared/sandbox/program.ts'
import { loadHighlighter } from '../highlight.ts'
import { taskSourcePath } from '../task-sources.ts'
import { compileChecks, compileExample, readable } from './compile.ts'
import { createMarkdown, plainText } from './markdown.ts'
import type { LessonSource } from './read.ts'
import type { LessonMarkdown } from './text.ts'

function linesWith(slug: string, path: string, snippet: string): number[] {
  const lines = readFileSync(path, 'utf8').split('\n')
  const found = lines.flatMap((line, index) => (line.includes(snippet) ? index + 1 : []))
  if (found.length === 0)
    throw new Error(`The lesson “${slug}” points at “${snippet}”, which is not in ${path}.`)
  return found
}

export function buildSummary(
  slug: string,
  { title, pairs, inTasks }: LessonMarkdown,
): LessonSummary {
  return {
    slug,
    title,
    pairs,
    inTasks: inTasks && {
      file: inTasks.file,
      lines: perFramework((side) =>
        linesWith(slug, taskSourcePath(side, inTasks.file), inTasks[side]),
      ),
    },
  }
}

export function buildSearchEntry(slug: string, text: LessonMarkdown): SearchEntry {
  return {
    slug,
    title: text.title,
    keywords: text.keywords,
    idioms: text.pairs.flatMap(({ vue, react }) => [vue, react]).join(' '),
    summary: plainText(text.summary),
    body: plainText([text.why, text.trapTitle, text.trap].join(' ')),
  }
}

export async function buildLesson({
  slug,
  text,
  twins,
  trap,
  exercise,
  checks,
}: LessonSource): Promise<Lesson> {
  const highlight = await loadHighlighter()
  const markdown = createMarkdown(highlight)
  const block = (source: string): string => markdown.parse(source, { async: false })
  const inline = (source: string): string => markdown.parseInline(source.trim(), { async: false })

  /** The files that the entry really imports. Those that `isKey` picks come first. */
  async function example(
    framework: Framework,
    files: Files,
    isKey: (name: string) => boolean,
  ): Promise<Example> {
    const { program, skipped } = await compileExample(slug, framework, files)
    const output = await readable(framework, files, program.files)
    const names = program.files.toSorted((a, b) => Number(isKey(b)) - Number(isKey(a)))
    const build = async (name: string): Promise<ExampleFile> => ({
      name,
      lines: highlight(files[name]!, name),
      compiled: output[name]
        ? highlight(await formatCompiled(output[name]), 'compiled.js')
        : undefined,
    })
    return { program, skipped, files: await Promise.all(names.map(build)) }
  }

  const twin = (side: Framework): Promise<Example> =>
    example(side, twins[side], (name) => name.startsWith(`${text.opens?.[side]}.`))

  const attempts = [exercise.starter, exercise.solution]
  const compiled = await Promise.all(attempts.map((files) => compileExample(slug, 'react', files)))
  const used = compiled.flatMap(({ program }) => program.files)
  const onlyUsed = (files: Files): Files =>
    Object.fromEntries(Object.entries(files).filter(([name]) => used.includes(name)))

  return {
    ...buildSummary(slug, text),
    docs: text.docs,
    html: {
      summary: inline(text.summary),
      tryThis: inline(text.tryThis),
      why: block(text.why),
      trapTitle: inline(text.trapTitle),
      trap: block(text.trap),
      task: block(text.task),
      hints: text.hints.map(block),
    },
    twins: { vue: await twin('vue'), react: await twin('react') },
    trap: trap && (await example('react', trap, (name) => trap[name]!.includes('Wrong'))),
    exercise: {
      vue: exercise.vue && (await example('vue', exercise.vue, () => false)),
      starter: onlyUsed(exercise.starter),
      solution: onlyUsed(exercise.solution),
      checks: await compileChecks(slug, checks),
    },
  }
}
