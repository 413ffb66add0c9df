import * as v from 'valibot'

export const progressSchema = v.picklist(['read', 'solved'])
export type Progress = v.InferOutput<typeof progressSchema>

/** Progress only grows, so two tabs or an old backup cannot take any away. */
export function furthest(a: Progress | undefined, b: Progress): Progress {
  return a === 'solved' ? a : b
}
