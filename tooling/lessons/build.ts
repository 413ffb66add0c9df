import { readFileSync } from 'node:fs'
import { perFramework, type Framework } from '../../shared/helpers/framework.ts'
import type { LessonSummary, SearchEntry } from '../../shared/lessons/lesson.ts'
import type { Example, Lesson } from '../../shared/sandbox/example.ts'
import { loadHighlighter } from '../highlight.ts'
import { linkLines } from '../line-links.ts'
import { taskSourcePath } from '../task-sources.ts'
import { buildExample } from './example.ts'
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
  trapOriginal,
  exercises,
}: LessonSource): Promise<Lesson> {
  const markdown = createMarkdown(await loadHighlighter())
  const block = (source: string): string => markdown.parse(source, { async: false })
  const inline = (source: string): string => markdown.parseInline(source.trim(), { async: false })
  const links = linkLines(`The lesson “${slug}”`, text.links, twins)

  const twin = (side: Framework): Promise<Example> =>
    buildExample(slug, side, twins[side], { first: links[0]?.[side].file })
  const wrong = Object.keys(trap ?? {}).find((name) => trap![name]!.includes('Wrong'))

  return {
    ...buildSummary(slug, text),
    docs: text.docs,
    html: {
      summary: inline(text.summary),
      tryThis: inline(text.tryThis),
      why: block(text.why),
      trapTitle: inline(text.trapTitle),
      trap: block(text.trap),
    },
    twins: { vue: await twin('vue'), react: await twin('react') },
    links,
    trap: trap && (await buildExample(slug, 'react', trap, { first: wrong })),
    trapOriginal: trapOriginal && (await buildExample(slug, 'vue', trapOriginal)),
    exerciseCount: exercises.length,
  }
}
