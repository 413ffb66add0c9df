// Tells a new difference from one already found, and from one that only follows from it.
import type { Difference, Kind } from './differences/difference'
import { gistOf, isAimed, withoutNumbers, type Step } from './script'

export interface Ledger {
  /** `earlier` holds what it covered after each step before the last of these. */
  covers(difference: Difference, earlier: Difference[][], steps: Step[]): boolean
  /** Of the differences after the last of these steps, those worth looking into. */
  news(now: Difference[], earlier: Difference[][], steps: Step[]): Difference[]
  enter(differences: Difference[], steps: Step[]): void
  /** The steps after which the two apps hold different data. */
  readonly partings: string[]
}

/** Found wherever a style is used, and the same fault in each place. */
const STYLES: Kind[] = ['colour', 'font']
const WORDED: Kind[] = [
  'text',
  'spacing',
  'control',
  'link',
  'title',
  'departure',
  'error',
  'dialog',
]

function withoutData(subject: string, steps: Step[]): string {
  const words = new Set(
    steps.flatMap((step) => (step.type === 'type' ? step.value.split(' ') : [])),
  )
  const kept = subject.split(' ').map((word) => (word && words.has(word) ? '#' : word))
  return withoutNumbers(kept.join(' ')).replace(/#( #)+/g, '#')
}

/** Whether the two hold different data, and do not only word it differently. */
function isOfData({ kind, subjects }: Difference, steps: Step[]): boolean {
  if (kind === 'value' || kind === 'state' || kind === 'crash') return true
  const [a, b] = subjects.map((subject) => withoutData(subject, steps))
  return kind === 'text' && (a === b || a!.includes('#') !== b!.includes('#'))
}

function identityOf(difference: Difference, steps: Step[]): string {
  const { kind, place, subjects } = difference
  if (STYLES.includes(kind)) return `${kind} ${subjects.join()}`
  const gist = subjects.map((subject) => withoutData(subject, steps)).join('|')
  // The same other words are the same fault, wherever they show.
  const isWording = WORDED.includes(kind) && !isOfData(difference, steps)
  return isWording ? `${kind} ${gist}` : `${kind} ${place} ${kind === 'layout' ? '' : gist}`
}

/** Whether a step uses a control that, by these differences, the port does not have. */
export function usesMissing(step: Step | undefined, differences: Difference[] = []): boolean {
  if (!step || !isAimed(step)) return false
  const control = `${step.target.role} ${step.target.name.replaceAll(' ', '')}`
  return differences.some(
    ({ kind, subjects }) =>
      kind === 'control' && !subjects[1] && `${subjects[0]} `.includes(`${control} `),
  )
}

export function createLedger(): Ledger {
  const [known, causes, fromStart] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const partings: string[] = []
  const placeOf = ({ kind, place }: Difference): string => `${kind} ${place}`
  const causeOf = (difference: Difference, steps: Step[]): string =>
    `${placeOf(difference)} ${withoutData(gistOf(steps.at(-1)), steps)}`

  const hasParted = (each: Difference, steps: Step[]): boolean =>
    isOfData(each, steps) && !fromStart.has(identityOf(each, steps))

  function covers(difference: Difference, earlier: Difference[][], steps: Step[]): boolean {
    // A row may go missing for many reasons, so text like that is known only by its cause.
    const isKnown =
      known.has(identityOf(difference, steps)) &&
      !(difference.kind === 'text' && hasParted(difference, steps))
    if (isKnown || causes.has(causeOf(difference, steps))) return true
    if (earlier.at(-1)?.some((each) => hasParted(each, steps))) return true
    // Other words in one place may hide a wrong number there, so they excuse nothing.
    const excuses = (each: Difference): boolean =>
      placeOf(each) === placeOf(difference) && (each.kind !== 'text' || hasParted(each, steps))
    return earlier.some((differences) => differences.some(excuses))
  }

  return {
    partings,
    covers,
    news(now, earlier, steps) {
      const isOld = (each: Difference): boolean => covers(each, earlier, steps)
      // What comes in the same step as a known parting is part of it.
      if (now.some((each) => hasParted(each, steps) && isOld(each))) return []
      return now.filter((each) => !isOld(each))
    },
    enter(differences, steps) {
      for (const each of differences) {
        known.add(identityOf(each, steps))
        if (steps.length > 0) causes.add(causeOf(each, steps))
        else fromStart.add(identityOf(each, steps))
      }
      if (steps.length > 0 && differences.some((each) => isOfData(each, steps)))
        partings.push(gistOf(steps.at(-1)))
    },
  }
}
