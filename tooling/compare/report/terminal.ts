import { count } from '../../../shared/helpers/text.ts'
import type { Found, Result } from '../result.ts'
import { coverageOf, effortOf, headlineOf, titleOf } from './words.ts'

/** A page's text must not be able to move the cursor, or to pass for a line of the report. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')

const joined = (lines: string[]): string => lines.map(printable).join('\n')

export const progressText = ({ seconds, covered, differences }: Result): string =>
  `${Math.round(seconds)} s: ${count(covered.gestures, 'gesture')}, ${count(covered.controls, 'control')}, ${count(covered.routes.length, 'route')}, ${count(differences.length, 'difference')}`

export function foundText(found: Found, number: number): string {
  return joined([
    '',
    `Difference ${number}. ${titleOf(found)}`,
    ...found.steps.map((step, index) => `  ${index + 1}. ${step}`),
    ...[found, ...found.also].flatMap(({ original, port }, index) => [
      ...(index > 0 ? ['  Also:'] : []),
      `    The original ${original}`,
      `    The port     ${port}`,
    ]),
  ])
}

export const summaryText = (result: Result): string =>
  joined([
    '',
    `${headlineOf(result)} ${effortOf(result)}`,
    ...coverageOf(result).map(([label, text]) => `  ${label}: ${text}`),
  ])
