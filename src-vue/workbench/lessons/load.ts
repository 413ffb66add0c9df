import loaders from 'virtual:lesson-loaders'
import type { Lesson } from '../../../shared/sandbox/example'

const loaded = new Map<string, Lesson>()

/** The router awaits this, so a lesson appears whole and Back finds its scroll position. */
export async function loadLesson(slug: string): Promise<void> {
  const module = await loaders.get(slug)?.()
  if (module) loaded.set(slug, module.default)
}

export function loadedLesson(slug: string): Lesson | undefined {
  return loaded.get(slug)
}
