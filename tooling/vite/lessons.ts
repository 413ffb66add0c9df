import { resolve } from 'node:path'
import type { Plugin, Rolldown } from 'vite'
import { SLUGS } from '../../shared/lessons/order.ts'
import { buildLesson, buildSearchEntry, buildSummary } from '../lessons/build.ts'
import { readLesson, readLessonText } from '../lessons/read.ts'
import type { LessonMarkdown } from '../lessons/text.ts'
import { dataModule, virtualModule } from './virtual-module.ts'

function listOf(
  context: Rolldown.PluginContext,
  build: (slug: string, text: LessonMarkdown) => unknown,
): string {
  return dataModule(
    SLUGS.map((slug) => {
      context.addWatchFile(resolve(`shared/lessons/${slug}/lesson.md`))
      return build(slug, readLessonText(slug))
    }),
  )
}

/** The list of lessons, the search index, and one chunk per lesson, compiled and highlighted. */
export function lessons(): Plugin[] {
  return [
    virtualModule('lessons', (context) => listOf(context, buildSummary)),
    virtualModule('lesson-search', (context) => listOf(context, buildSearchEntry)),
    virtualModule('lesson-loaders', () => {
      const loaders = SLUGS.map((slug) => `['${slug}', () => import('virtual:lesson/${slug}')]`)
      return `export default new Map([${loaders.join(', ')}])`
    }),
    virtualModule('lesson', async (context, slug) => {
      const source = readLesson(slug)
      for (const path of source.paths) context.addWatchFile(resolve(path))
      return dataModule(await buildLesson(source))
    }),
  ]
}
