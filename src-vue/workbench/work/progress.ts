import { furthest, progressSchema, type Progress } from '../../../shared/lessons/progress'
import { storedMap } from './stored-map'

const stored = storedMap('tandem:v1:progress:', progressSchema)

export const progress = stored.values

export function advance(slug: string, reached: Progress): void {
  const next = furthest(progress.get(slug), reached)
  if (next !== progress.get(slug)) stored.set(slug, next)
}
