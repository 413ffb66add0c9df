// What a comparison found, as `--json` prints it. Every report is made from this.
import type { Difference, Kind } from '../../shared/explorer/differences/difference.ts'
import { stepsInWords, type World } from '../../shared/explorer/script.ts'
import type { Fault } from '../../shared/explorer/search.ts'
import type { Ending } from './explore.ts'
import type { Secrets } from './secrets.ts'

/** Each side's phrase follows its name: “says “3 left””. */
export interface Detail {
  kind: Kind
  original: string
  port: string
}

export interface Found extends Detail {
  steps: string[]
  server: World['server']
  /** What else differs after the same steps. */
  also: Detail[]
}

export interface Result {
  verdict: 'same' | 'different' | 'unable'
  /** Why it could not compare, or could not go on. */
  error?: string
  original: string
  port: string
  seed: number
  seconds: number
  ending: Ending
  differences: Found[]
  /** What may make the verdict mislead, such as a script that an app's server does not have. */
  warnings: string[]
  /** What differs between two runs of the original. */
  leftOut: { kind: Kind; first: string; second: string }[]
  covered: { runs: number; gestures: number; controls: number; routes: string[] }
  neverReached: { routes: string[]; controls: string[]; disabled: string[] }
}

const MAX_OF_A_KIND = 3
/** A missing row is missing text, controls and structure at once, and the first says it all. */
const FOLLOWS: Partial<Record<Kind, Kind[]>> = {
  text: ['address', 'departure'],
  control: ['address', 'departure'],
  link: ['address', 'departure', 'text'],
  role: ['address', 'departure', 'text', 'control'],
  layout: ['address', 'departure', 'text', 'control', 'font', 'image'],
}

/** The differences after one step that each tell a person something more. */
export function worthTelling(differences: Difference[]): Difference[] {
  const told: Difference[] = []
  for (const difference of differences) {
    const { kind, sides, place, subjects } = difference
    const follows = told.some((each) => FOLLOWS[kind]?.includes(each.kind))
    const isLabel =
      kind === 'control' &&
      told.some((each) => each.sides.some(({ at }, side) => at && at - 1 === sides[side]!.at))
    const ofKind = told.filter((each) => each.kind === kind)
    const isRepeat = ofKind.some(
      (each) =>
        each.subjects.join() === subjects.join() ||
        (each.place === place && each.sides[0].says === sides[0].says),
    )
    if (!follows && !isLabel && !isRepeat && ofKind.length < MAX_OF_A_KIND) told.push(difference)
  }
  return told
}

export const detailOf = ({ kind, sides }: Difference): Detail => ({
  kind,
  original: sides[0].says,
  port: sides[1].says,
})

export function foundOf({ steps, world, differences }: Fault, secrets: Secrets): Found {
  const [first, ...also] = worthTelling(differences).map(detailOf)
  const words = stepsInWords(secrets.hideIn(steps)).map((step) => step.words)
  return secrets.hideIn({ steps: words, server: world.server, ...first!, also })
}
