import { shorten } from '../helpers/text'
import { gapAt, gapsBetween, outerGap, pairsOf, refine, type Gap } from './align'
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
  kind: 'text' | 'control' | 'value' | 'state' | 'role' | 'spacing'
  sides: [Finding, Finding]
}

/** A word or a control, the sight that it is from, and which of that sight's it is. */
export interface Entry {
  key: string
  at: number
  nth: number
}

export interface LocatedDifference extends Difference {
  /** What each page has that the other has not. */
  own: [Entry[], Entry[]]
  /** The left page's entry at the gap, for when it has nothing of its own there. */
  near?: Entry
}

const EXCERPT = 56
export const quote = (text: string): string => `“${shorten(text, EXCERPT)}”`
const unspaced = (text: string): string => text.replaceAll(' ', '')

function entries(screen: Screen, keysOf: (sight: Sight) => string[]): Entry[] {
  return screen.flatMap((sight, at) => keysOf(sight).map((key, nth) => ({ key, at, nth })))
}

const keysIn = (list: Entry[]): string[] => list.map(({ key }) => key)

/** The entry to show for one page's half of a gap. There is none if the other only has more. */
function entryAt(
  [list, other]: [Entry[], Entry[]],
  [start, end]: Gap['a'],
  [otherStart, otherEnd]: Gap['a'],
): Entry | undefined {
  if (start < end) return list[start]
  // A word missing from the middle of a line is best shown by that line.
  if (other[otherStart]?.at === other[otherStart - 1]?.at) return list[start - 1]
  return other[otherStart]?.at === other[otherEnd]?.at ? list[start] : undefined
}

/** Long texts are cut to begin near where they part. */
export function excerpt(text: string, other = ''): string {
  let same = 0
  while (same < text.length && text[same] === other[same]) same++
  return quote(text.length > EXCERPT && same > EXCERPT / 2 ? `…${text.slice(same - 20)}` : text)
}

const called = ({ role, text, states }: Sight): string =>
  text
    ? `the ${nounFor(role)} ${quote(text)}`
    : `${/^[aeiou]/.test(nounFor(role)) ? 'an' : 'a'} ${nounFor(role)}${states ? ' with no name' : ''}`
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
  const [a, b] = sides.map(keysIn) as [string[], string[]]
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

function inWords(
  { kind, say }: Aspect,
  [left, right]: [Screen, Screen],
  [ours, theirs]: [Entry[], Entry[]],
  gap: Gap,
): LocatedDifference {
  const own: [Entry[], Entry[]] = [ours.slice(...gap.a), theirs.slice(...gap.b)]
  const pair = [entryAt([ours, theirs], gap.a, gap.b), entryAt([theirs, ours], gap.b, gap.a)]
  const [a, b] = [pair[0] && left[pair[0].at], pair[1] && right[pair[1].at]]
  const difference: Difference = (kind === 'text' && spacingDifference(own)) || {
    kind,
    sides: [
      { says: a ? say(a, b) : 'has nothing there', at: pair[0]?.at },
      { says: b ? say(b, a) : 'has nothing there', at: pair[1]?.at },
    ],
  }
  return { ...difference, own, near: ours[gap.a[0]] ?? ours.at(-1) }
}

export function firstDifference(left: Screen, right: Screen): Difference | undefined {
  for (const aspect of ASPECTS) {
    const lists: [Entry[], Entry[]] = [entries(left, aspect.keysOf), entries(right, aspect.keysOf)]
    const gap = outerGap(keysIn(lists[0]), keysIn(lists[1]))
    if (!gap) continue
    const { kind, sides } = inWords(aspect, [left, right], lists, gap)
    return { kind, sides }
  }
  return undefined
}

/** Two lines that follow each other, and both differ, are two differences. */
function lineByLine(gap: Gap, [ours, theirs]: [Entry[], Entry[]]): Gap[] {
  const linesIn = (list: Entry[], [from, to]: Gap['a']): Gap['a'][] => {
    const starts = list
      .slice(from, to)
      .flatMap(({ nth }, index) => (index === 0 || nth === 0 ? from + index : []))
    return starts.map((start, index) => [start, starts[index + 1] ?? to])
  }
  const [a, b] = [linesIn(ours, gap.a), linesIn(theirs, gap.b)]
  return a.length === b.length ? a.map((line, index) => ({ a: line, b: b[index]! })) : [gap]
}

export function allDifferences(left: Screen, right: Screen): LocatedDifference[] {
  const isPair = ({ a, b }: Gap): boolean => a[1] - a[0] === 1 && b[1] - b[0] === 1
  let twins: Gap[] = []

  return ASPECTS.flatMap((aspect) => {
    const lists: [Entry[], Entry[]] = [entries(left, aspect.keysOf), entries(right, aspect.keysOf)]
    const [a, b] = [keysIn(lists[0]), keysIn(lists[1])]
    // A control's value and state are held against its twin's, and not against a neighbour's.
    let gaps =
      aspect.kind === 'value' || aspect.kind === 'state'
        ? twins.filter((twin) => a[twin.a[0]] !== b[twin.b[0]])
        : gapsBetween(a, b)
    if (aspect.kind === 'text') gaps = gaps.flatMap((gap) => lineByLine(gap, lists))
    if (aspect.kind === 'control') {
      const rolesOf = (keys: string[]): string[] => keys.map((key) => key.split(' ')[0]!)
      const [ours, theirs] = [rolesOf(a), rolesOf(b)]
      const isRenamed = (gap: Gap): boolean => isPair(gap) && ours[gap.a[0]] === theirs[gap.b[0]]
      gaps = gaps.flatMap((gap) => refine(gap, ours, theirs))
      twins = [...pairsOf(a, b).map(([i, j]) => gapAt(i, j)), ...gaps.filter(isRenamed)]
    }
    return gaps.map((gap) => inWords(aspect, [left, right], lists, gap))
  })
}
