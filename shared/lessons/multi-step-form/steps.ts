export const STEPS = [
  ['Name', 'Email'],
  ['Street', 'Town'],
  ['Delivery day'],
]

export interface Form {
  step: number
  answers: Record<string, string>
  missing: string[]
}

export function emptyForm(): Form {
  return { step: 0, answers: {}, missing: [] }
}

export function findMissing({ step, answers }: Form): string[] {
  return STEPS[step]?.filter((field) => !answers[field]?.trim()) ?? []
}
