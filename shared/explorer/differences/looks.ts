// Only what is plain to the eye: a port's spacing and shades are its author's business.
import { pairsOf } from '../../mirror/align'
import { quote } from '../../mirror/difference'
import { nounFor } from '../../mirror/gesture'
import { familyOf, routeOf, type Mark, type Paint, type View } from '../view'
import type { Difference, Kind } from './difference'

/** In one of red, green and blue, out of 255. */
const PLAIN_SHADE = 20
const PLAIN_WEIGHT = 200
const PLAIN_SIZE = 1.2
/** In pixels, from where its neighbour would put it. */
const PLAIN_SHIFT = { across: 200, down: 100 }
/** With less room than this to its right, a space more or less can wrap a line. */
const TIGHT = 48

function isOtherColour(a: string, b: string): boolean {
  if (a === 'none' || b === 'none') return a !== b
  const part = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16)
  return [1, 3, 5].some((at) => Math.abs(part(a, at) - part(b, at)) > PLAIN_SHADE)
}

const LINES: Record<string, string> = { underline: 'underlined', 'line-through': 'struck through' }

const TRAITS: { kind: Kind; differ(a: Paint, b: Paint): boolean; say(paint: Paint): string }[] = [
  {
    kind: 'font',
    differ: (a, b) => a.line !== b.line,
    say: ({ line }) => line.replace(/\S+/g, (word) => LINES[word]!) || 'with no line',
  },
  {
    kind: 'colour',
    differ: (a, b) => isOtherColour(a.background, b.background),
    say: ({ background }) => `on the colour ${background}`,
  },
  {
    kind: 'colour',
    differ: (a, b) => isOtherColour(a.colour, b.colour),
    say: ({ colour }) => `in the colour ${colour}`,
  },
  {
    kind: 'colour',
    differ: (a, b) => isOtherColour(a.border, b.border),
    say: ({ border }) => (border === 'none' ? 'with no border' : `with a border of ${border}`),
  },
  {
    kind: 'font',
    differ: (a, b) => Math.abs(a.weight - b.weight) >= PLAIN_WEIGHT,
    say: ({ weight }) => `in ${weight >= 600 ? 'bold' : 'plain'} type (weight ${weight})`,
  },
  {
    kind: 'font',
    differ: (a, b) => a.isItalic !== b.isItalic,
    say: ({ isItalic }) => (isItalic ? 'in italics' : 'upright'),
  },
  {
    kind: 'font',
    differ: (a, b) => Math.max(a.size, b.size) > PLAIN_SIZE * Math.min(a.size, b.size),
    say: ({ size }) => `at ${Math.round(size)} px`,
  },
]

/** Word by word, since where one element ends and the next begins is the author's business. */
function wordsOf({ marks, screen }: View): { key: string; mark: Mark; isFirst: boolean }[] {
  return marks.flatMap((mark) => {
    const { role, text } = screen[mark.at]!
    const keys = mark.text ? mark.text.split(' ') : [`${role} ${text.replaceAll(' ', '')}`]
    return keys.map((key, nth) => ({ key, mark, isFirst: nth === 0 }))
  })
}

function nameOf({ screen }: View, { text, at }: Mark): string {
  const sight = screen[at]!
  if (text) return quote(text)
  const noun = sight.role === 'img' ? 'image' : nounFor(sight.role)
  return `the ${noun}${sight.text && ` ${quote(sight.text)}`}`
}

const isDrawn = ({ box }: Mark): boolean => box[2] > 1 && box[3] > 1

function bearing({ box: [, top, , height] }: Mark, from: Mark): string {
  if (top >= from.box[1] + from.box[3] - 2) return 'below'
  return top + height <= from.box[1] + 2 ? 'above' : 'beside'
}

/** Where each side has a mark, if that is plainly not the same. `from` are the marks before them. */
function placings([a, b]: Mark[], from: Mark[], neighbour: string): [string, string] | undefined {
  const [ours, theirs] = [bearing(a!, from[0]!), bearing(b!, from[1]!)]
  const shift = (mark: Mark, origin: Mark, axis: 0 | 1): number => mark.box[axis] - origin.box[axis]
  const apart = (axis: 0 | 1): number => shift(a!, from[0]!, axis) - shift(b!, from[1]!, axis)
  const stays = (axis: 0 | 1): boolean => Math.abs(a!.box[axis] - b!.box[axis]) < TIGHT / 4
  if (stays(0) && stays(1)) return undefined
  if (ours !== theirs) {
    const mayWrap = [a!, b!].some(
      ({ room }, side) => [ours, theirs][side] === 'beside' && room < TIGHT,
    )
    const hasMoved = Math.abs(apart(1)) > Math.min(a!.box[3], b!.box[3]) / 2
    return mayWrap || !hasMoved ? undefined : [`${ours} ${neighbour}`, `${theirs} ${neighbour}`]
  }
  const at = (axis: 0 | 1, edge: string): [string, string] => [
    `${a!.box[axis]} px from the ${edge}`,
    `${b!.box[axis]} px from the ${edge}`,
  ]
  if (Math.abs(apart(0)) > PLAIN_SHIFT.across && !stays(0)) return at(0, 'left')
  return Math.abs(apart(1)) > PLAIN_SHIFT.down && !stays(1) ? at(1, 'top') : undefined
}

export function lookDifferences(original: View, port: View): Difference[] {
  if (JSON.stringify(original.marks) === JSON.stringify(port.marks)) return []
  const [ours, theirs] = [wordsOf(original), wordsOf(port)]
  const differences: Difference[] = []
  const corner: Mark = { text: '', at: 0, box: [0, 0, 0, 0], room: Infinity }
  let before: { marks: Mark[]; name: string } | undefined = {
    marks: [corner, corner],
    name: 'the top of the page',
  }
  let [lastI, lastJ] = [-1, -1]

  for (const [i, j] of pairsOf(
    ours.map(({ key }) => key),
    theirs.map(({ key }) => key),
  )) {
    const [a, b] = [ours[i]!.mark, theirs[j]!.mark]
    // Something that only one side has pushes its neighbour along, and is a difference of its own.
    if (i !== lastI + 1 || j !== lastJ + 1) before = undefined
    ;[lastI, lastJ] = [i, j]
    if (!ours[i]!.isFirst && !theirs[j]!.isFirst) continue

    const slot = original.slots[a.at]!
    const add = (kind: Kind, verb: string, subjects: [string, string]): void =>
      void differences.push({
        kind,
        sides: [
          { says: `${verb} ${nameOf(original, a)} ${subjects[0]}`.trim(), at: a.at },
          { says: `${verb} ${nameOf(port, b)} ${subjects[1]}`.trim(), at: b.at },
        ],
        place: familyOf(slot),
        subjects,
        spots: [`${kind} ${routeOf(original.address)} ${slot}`],
      })

    const loaded = ({ isBroken }: Mark): string => (isBroken ? 'broken' : 'loaded')
    if (loaded(a) !== loaded(b)) add('image', 'shows', [loaded(a), loaded(b)])
    if (!isDrawn(a) || !isDrawn(b)) continue
    const trait = a.paint && b.paint && TRAITS.find(({ differ }) => differ(a.paint!, b.paint!))
    if (trait) add(trait.kind, 'draws', [trait.say(a.paint!), trait.say(b.paint!)])

    const isWhole = ours[i]!.isFirst && theirs[j]!.isFirst
    const placed = isWhole && before && placings([a, b], before.marks, before.name)
    if (placed) add('layout', 'puts', placed)
    before = isWhole && a.text === b.text ? { marks: [a, b], name: nameOf(original, a) } : undefined
  }
  return differences
}
