// What to type into a field.
import { nameOf } from '../../mirror/accessible'
import type { Field } from '../../mirror/fields'
import { MADE_UP_PASSWORD } from '../script'

const WORDS = [
  'Milk',
  'tea',
  'Ada Lovelace',
  ' two words ',
  'pat@example.com',
  'a',
  'A rather longer line of text',
]
const NAMES = ['Ada Lovelace', 'Grace Hopper', 'Alan Turing', 'Mary Somerville', 'Tim Berners-Lee']
const NUMBERS = ['0', '1', '7', '42', '-3', '2.5']
/** The first of each is one that a form is likely to accept. */
export const BY_TYPE: Record<string, string[]> = {
  date: ['2031-05-17', '2024-02-29', ''],
  time: ['09:30', '23:05'],
  month: ['2031-05'],
  week: ['2031-W20'],
  'datetime-local': ['2031-05-17T09:30'],
  color: ['#336699', '#ff0000'],
  number: ['42', ...NUMBERS.filter((text) => text !== '42'), ''],
}
const BY_PURPOSE: [RegExp, string][] = [
  [/e-?mail/i, 'pat@example.com'],
  [/pass(word|phrase)?\b/i, MADE_UP_PASSWORD],
  [/\burl\b|website/i, 'https://example.com'],
  [/\btel\b|phone/i, '5550100123'],
  [/\bzip|post(al)? ?code/i, '12345'],
  [/\b(age|amount|quantity|price|count|numeric|decimal)\b/i, '42'],
]

const COMPARED = /(?:[=!]==?|\bcase|\.(?:includes|startsWith|endsWith)\()\s*"([^"\\\n]{1,40})"/g
const TYPE_NAME = /^(string|number|boolean|object|function|undefined|symbol)$/
const MAX_LITERALS = 12

/** The strings that bundled code compares something with: a coupon, an answer, a command. */
export function comparedStrings(code: string): string[] {
  const found = Array.from(code.matchAll(COMPARED), ([, text]) => text!)
  return [...new Set(found)].filter((text) => !TYPE_NAME.test(text)).slice(0, MAX_LITERALS)
}

/** The single characters in bundled code, any of which may be a shortcut. */
export function shortcutsIn(code: string): string[] {
  const found = Array.from(
    code.matchAll(/(?:[=!]==?|\bcase|[kK]ey\w*\)?\()\s*"(\S)"/g),
    ([, key]) => key!,
  )
  return [...new Set(found)].slice(0, MAX_LITERALS)
}

function aboutOf(field: Field): string {
  const clues = ['type', 'name', 'placeholder', 'inputmode'].map((name) => field.getAttribute(name))
  return [nameOf(field), ...clues].join(' ')
}

const isSearch = (field: Field): boolean =>
  !(field.type in BY_TYPE) && /search|filter/i.test(aboutOf(field))

/** What someone who wanted the form to go through would type. */
export function fittingTexts(field: Field, known: string[]): string[] {
  if (isSearch(field) && known.length > 0) return known
  const about = aboutOf(field)
  const text = BY_TYPE[field.type]?.[0] ?? BY_PURPOSE.find(([clue]) => clue.test(about))?.[1]
  return text ? [text] : NAMES
}

/** `known` are texts that the page shows, or that its code looks for. */
export function textsFor(field: Field, known: string[]): string[] {
  if (field instanceof HTMLInputElement && field.type === 'range') {
    const [min, max] = [Number(field.min || 0), Number(field.max || 100)]
    return [min, max, Math.round((min + max) / 2), Math.round((3 * min + max) / 4)].map(String)
  }
  if (field.type === 'password') return ['', 'a', MADE_UP_PASSWORD]
  if (isSearch(field)) return ['', 'a', 'no such thing', ...known]
  return BY_TYPE[field.type] ?? ['', '  ', ...WORDS, ...NUMBERS.slice(0, 4), ...known]
}
