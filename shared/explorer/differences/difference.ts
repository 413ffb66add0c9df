import type { Finding } from '../../mirror/difference'

/** In the order that a person would notice them. */
export const KINDS = [
  'crash',
  'error',
  'departure',
  'address',
  'text',
  'spacing',
  'control',
  'value',
  'state',
  'role',
  'link',
  'dialog',
  'focus',
  'request',
  'stored',
  'title',
  'image',
  'colour',
  'font',
  'layout',
] as const

export type Kind = (typeof KINDS)[number]

export interface Difference {
  kind: Kind
  /** The original's half, and the port's. */
  sides: [Finding, Finding]
  /** The same for any difference in this part of the app, such as in any row of a list. */
  place: string
  /** What each side has there, and no more. */
  subjects: [string, string]
  /** The exact parts of the original that it concerns, to hold against those that are unsteady. */
  spots: string[]
}

/** For something that a page has only one of, such as its title. `say` words one side's. */
export function unlike(
  kind: Kind,
  place: string,
  subjects: [string | undefined, string | undefined],
  say: (subject: string, other?: string) => string,
  lacking: string,
): Difference[] {
  const [a, b] = subjects
  if (a === b) return []
  const finding = (own?: string, other?: string): Finding =>
    own === undefined ? { says: lacking, isLacking: true } : { says: say(own, other) }
  const sides: Difference['sides'] = [finding(a, b), finding(b, a)]
  return [{ kind, sides, place, subjects: [a ?? '', b ?? ''], spots: [`${kind} ${place}`] }]
}
