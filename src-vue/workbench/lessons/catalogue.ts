import lessons from 'virtual:lesson-names'
import type { LessonName } from '../../../shared/lessons/lesson'
import { CHAPTERS } from '../../../shared/lessons/order'

export { lessons }

export interface Chapter {
  title: string
  lessons: LessonName[]
}

export const chapters: Chapter[] = CHAPTERS.map(({ title, slugs }) => ({
  title,
  lessons: lessons.filter(({ slug }) => slugs.includes(slug)),
}))

export function lessonTitle(slug: string): string {
  return lessons.find((lesson) => lesson.slug === slug)?.title ?? slug
}

export function neighbourOf(slug: string, offset: -1 | 1): LessonName | undefined {
  return lessons[lessons.findIndex((lesson) => lesson.slug === slug) + offset]
}
