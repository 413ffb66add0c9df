import { shorten } from '../helpers/text'
import { nounFor } from './gesture'
import type { Screen, Sight } from './screen'

/** One page's half of a difference: a phrase to follow the page's name, and which sight it is about. */
export interface Finding {
  says: string
  at?: number
  /** This page does without the gap, or the departure, that the other has. */
  isLacking?: boolean
}

export interface Difference {
  kind: 'text' | 'control' | 'value' | 'state' | 'role' | 'spacing' | 'focus' | 'departure'
  sides: [Finding, Finding]
}

interface Entry {
  key: string
  at: number
}

const EXCERPT = 56
const quote = (text: string): string => `“${shorten(text, EXCERPT)}”`
const unspaced = (text: string): string => text.replaceAll(' ', '')

function entries(screen: Screen, keysOf: (sight: Sight) => string[]): Entry[] {
  return screen.flatMap((sight, at) => keysOf(sight).map((key) => ({ key, at })))
}

/** The first pair that differs. Where one page only has something more, the other has no entry. */
function firstUnlike(a: Entry[], b: Entry[]): [Entry?, Entry?] | undefined {
  let [start, aEnd, bEnd] = [0, a.length, b.length]
  while (start < aEnd && start < bEnd && a[start]!.key === b[start]!.key) start++
  if (start === aEnd && start === bEnd) return undefined
  while (start < aEnd && start < bEnd && a[aEnd - 1]!.key === b[bEnd - 1]!.key) {
    aEnd--
    bEnd--
  }
  // A word missing from the middle of a line is best shown by that line.
  const pick = (list: Entry[], end: number, other: Entry[]): Entry | undefined => {
    if (start < end) return list[start]
    if (other[start]?.at === other[start - 1]?.at) return list[start - 1]
    return other[start]?.at === other[start + Math.abs(a.length - b.length)]?.at
      ? list[start]
      : undefined
  }
  return [pick(a, aEnd, b), pick(b, bEnd, a)]
}

/** Long texts are cut to begin near where they part. */
function excerpt(text: string, other = ''): string {
  let same = 0
  while (same < text.length && text[same] === other[same]) same++
  return quote(text.length > EXCERPT && same > EXCERPT / 2 ? `…${text.slice(same - 20)}` : text)
}

const called = ({ role, text }: Sight): string =>
  text
    ? `the ${nounFor(role)} ${quote(text)}`
    : `${/^[aeiou]/.test(nounFor(role)) ? 'an' : 'a'} ${nounFor(role)}`
const placeOf = ({ role, text }: Sight): string => (text ? quote(text) : `the ${nounFor(role)}`)

interface Aspect {
  kind: Difference['kind']
  keysOf(sight: Sight): string[]
  say(sight: Sight, other?: Sight): string
}

const ofControls = (key: (sight: Sight) => string) => (sight: Sight) =>
  sight.states ? [key(sight)] : []

/** In the order that a person would notice them. */
const ASPECTS: Aspect[] = [
  {
    kind: 'text',
    // Word by word, since where one element ends and the next begins is the author's business.
    keysOf: ({ role, text }) => (role === 'text' ? text.split(' ') : []),
    say: ({ text }, other) => `says ${excerpt(text, other?.text)}`,
  },
  {
    kind: 'control',
    keysOf: ofControls(({ role, text }) => `${role} ${unspaced(text)}`),
    say: (sight) => `has ${called(sight)}`,
  },
  {
    kind: 'value',
    // Spaces at the ends cannot be seen, and `v-model.trim` drops them on leaving the field.
    keysOf: ofControls(({ value = '' }) => value.trim()),
    say: (sight, other) =>
      `has ${sight.value ? excerpt(sight.value, other?.value) : 'nothing'} in ${placeOf(sight)}`,
  },
  {
    kind: 'state',
    keysOf: ofControls(({ states }) => states!.join()),
    say(sight, other) {
      const only = (a?: Sight, b?: Sight): string[] =>
        (a?.states ?? []).filter((state) => !b?.states?.includes(state))
      const words = [...only(sight, other), ...only(other, sight).map((state) => `not ${state}`)]
      return `has ${placeOf(sight)} ${words.join(' and ')}`
    },
  },
  {
    kind: 'role',
    keysOf: ({ role, states }) => (role === 'text' || states ? [] : [role]),
    say: (sight) => `has ${called(sight)}`,
  },
]

/** For pages with the same letters, where one has a gap that the other has not. */
function spacingDifference(sides: [Entry[], Entry[]]): Difference | undefined {
  const [a, b] = sides.map((words) => words.map(({ key }) => key)) as [string[], string[]]
  const index = a.findIndex((word, at) => word !== b[at])
  if (index < 0 || a.join('') !== b.join('')) return undefined
  function finding(own: string[], other: string[], side: number): Finding {
    const isLacking = own[index]!.length > other[index]!.length
    const says = isLacking
      ? `says ${quote(own[index]!)}, with no gap`
      : `says ${quote(own.slice(index, index + 2).join(' '))}`
    return { says, at: sides[side]![index]!.at, isLacking }
  }
  return { kind: 'spacing', sides: [finding(a, b, 0), finding(b, a, 1)] }
}

export function firstDifference(left: Screen, right: Screen): Difference | undefined {
  for (const { kind, keysOf, say } of ASPECTS) {
    const sides: [Entry[], Entry[]] = [entries(left, keysOf), entries(right, keysOf)]
    const pair = firstUnlike(...sides)
    if (!pair) continue
    const spacing = kind === 'text' && spacingDifference(sides)
    if (spacing) return spacing
    const [a, b] = [pair[0] && left[pair[0].at], pair[1] && right[pair[1].at]]
    return {
      kind,
      sides: [
        { says: a ? say(a, b) : 'has nothing there', at: pair[0]?.at },
        { says: b ? say(b, a) : 'has nothing there', at: pair[1]?.at },
      ],
    }
  }
  return undefined
}
