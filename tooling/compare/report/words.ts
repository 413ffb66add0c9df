// The sentences that the terminal and the report's page have in common.
import type { Kind } from '../../../shared/explorer/differences/difference.ts'
import { count, shorten } from '../../../shared/helpers/text.ts'
import type { Ending } from '../explore.ts'
import type { Found, Result } from '../result.ts'

const MAX_LISTED = 12

export const KIND_NAMES: Record<Kind, string> = {
  crash: 'Crash',
  error: 'Uncaught error',
  departure: 'Leaving the page',
  address: 'Address',
  text: 'Text',
  spacing: 'Spacing',
  control: 'Control',
  value: 'Field',
  state: 'State of a control',
  role: 'Structure',
  link: 'Link',
  dialog: 'Dialog',
  focus: 'Focus',
  request: 'Request',
  stored: 'Storage',
  title: 'Title',
  image: 'Image',
  colour: 'Colour',
  font: 'Font',
  layout: 'Layout',
}

const SERVERS: Record<Found['server'], string> = {
  steady: '',
  uneven: ', with replies out of order',
  failing: ', with the server failing',
  slow: ', with the server slow',
}

const ENDINGS: Record<Ending, string> = {
  time: 'It stopped at the end of its time.',
  steps: 'It stopped at the end of its steps.',
  exhausted: 'It stopped as it was finding nothing new.',
  bail: 'It stopped at the first difference.',
  interrupted: 'It was interrupted.',
  stuck: 'It could not go on.',
}

export const titleOf = ({ kind, steps, server }: Found): string =>
  `${KIND_NAMES[kind]}, ${steps.length > 0 ? `after ${count(steps.length, 'step')}` : 'from the start'}${SERVERS[server]}`

export function headlineOf({ verdict, differences }: Result): string {
  if (verdict === 'unable') return 'They could not be compared.'
  return verdict === 'same'
    ? 'No difference found.'
    : `${count(differences.length, 'difference')} found.`
}

export const effortOf = ({ covered, seconds, seed, ending }: Result): string =>
  `${count(covered.gestures, 'gesture')} over ${count(covered.controls, 'control')} and ${count(covered.routes.length, 'route')}, in ${Math.round(seconds)} s with seed ${seed}. ${ENDINGS[ending]}`

function listed(items: string[]): string {
  const more = items.length - MAX_LISTED
  return items.slice(0, MAX_LISTED).join(', ') + (more > 0 ? `, and ${more} more` : '')
}

/** What was covered, what was not, and what was left out: a label and its text for each. */
export function coverageOf({
  covered,
  neverReached,
  leftOut,
  warnings,
}: Result): [string, string][] {
  const quoted = (names: string[]): string[] => names.map((name) => `“${shorten(name, 40)}”`)
  const rows: [string, string][] = [
    ...warnings.slice(0, MAX_LISTED).map((warning): [string, string] => ['Warning', warning]),
    ['Routes covered', listed(covered.routes)],
    ['Routes never reached', listed(neverReached.routes)],
    ['Controls never used', listed(quoted(neverReached.controls))],
    ['Disabled throughout', listed(quoted(neverReached.disabled))],
    ...leftOut.map(({ first, second }): [string, string] => [
      'Left out',
      `One run of the original ${first}, and the next ${second}.`,
    ]),
  ]
  return rows.filter(([, text]) => text)
}
