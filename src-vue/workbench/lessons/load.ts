import loaders from 'virtual:lesson-loaders'
import type { Exercise, Lesson } from '../../../shared/sandbox/example'

export const loadedLessons = new Map<string, Lesson>()
export const loadedExercises = new Map<string, Exercise[]>()

export const isExercise = (part: unknown): boolean => String(part).startsWith('exercise')

/** The router awaits this, so a lesson appears whole and Back finds its scroll position. */
export async function loadLesson(slug: string, part: unknown): Promise<void> {
  const module = await loaders.get(slug)?.()
  if (!module) return
  loadedLessons.set(slug, module.default)
  if (isExercise(part)) loadedExercises.set(slug, (await module.loadExercises()).default)
}
