export const STATUSES = [
  'empty',
  'typing',
  'submitting',
  'success',
  'error',
] as const

export type Status = (typeof STATUSES)[number]
export type Phase = 'editing' | 'submitting' | 'success'

export function statusOf(
  phase: Phase,
  text: string,
  error: string | null,
): Status {
  if (phase !== 'editing') return phase
  if (error !== null) return 'error'
  return text === '' ? 'empty' : 'typing'
}
