import { resolve } from 'node:path'
import type { Plugin, Rolldown } from 'vite'
import { SLUGS } from '../../shared/lessons/order.ts'
import { buildLesson, buildSearchEntry, buildSummary } from '../lessons/build.ts'
import { buildExercises } from '../lessons/exercises.ts'
import { readLesson, readLessonText, type LessonSource } from '../lessons/read.ts'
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

function watched(context: Rolldown.PluginContext, slug: string): LessonSource {
  const source = readLesson(slug)
  for (const path of source.paths) context.addWatchFile(resolve(path))
  return source
}

/** The lists of lessons, the search index, and a chunk for each lesson and for its exercises. */
export function lessons(): Plugin[] {
  return [
    virtualModule('lesson-names', (context) =>
      listOf(context, (slug, { title }) => ({ slug, title })),
    ),
    virtualModule('lessons', (context) => listOf(context, buildSummary)),
    virtualModule('lesson-search', (context) => listOf(context, buildSearchEntry)),
    virtualModule('lesson-loaders', () => {
      const loaders = SLUGS.map((slug) => `['${slug}', () => import('virtual:lesson/${slug}')]`)
      return `export default new Map([${loaders.join(', ')}])`
    }),
    virtualModule('lesson', async (context, slug) => {
      const loader = `export const loadExercises = () => import('virtual:exercises/${slug}')`
      return `${loader}\n${dataModule(await buildLesson(watched(context, slug)))}`
    }),
    virtualModule('exercises', async (context, slug) =>
      dataModule(await buildExercises(watched(context, slug))),
    ),
  ]
}
