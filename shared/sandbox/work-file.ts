import * as v from 'valibot'
import { progressSchema } from '../lessons/progress'
import { draftSchema } from './drafts'

export const FORMAT = 'tandem-work'
export const VERSION = 1

const id = v.pipe(
  v.string(),
  v.regex(/^[\w/-]{1,100}$/, 'This is not the name of a lesson or a draft'),
)
export const workSchema = v.object({
  drafts: v.record(id, draftSchema),
  progress: v.record(id, progressSchema),
})

/** All that a learner has done: drafts by their id, and progress by lesson. */
export type Work = v.InferOutput<typeof workSchema>

export function serializeWork(work: Work): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...work }, null, 2)}\n`
}
