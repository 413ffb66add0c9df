// The shapes of the mirror's data, for the page to check as it comes out of a frame.
import * as v from 'valibot'
import { MODIFIERS } from '../mirror/gesture'
import { MAX_SIGHT_TEXT, MAX_SIGHTS } from '../mirror/limits'

export const text = v.pipe(v.string(), v.maxLength(5000))
export const number = v.pipe(v.number(), v.finite())
export const listOf = <T extends v.GenericSchema>(item: T, most = 200) =>
  v.pipe(v.array(item), v.maxLength(most))

const typed = v.pipe(v.string(), v.maxLength(200_000))
const flag = v.optional(v.boolean())

const aimed = {
  target: v.object({
    role: text,
    name: text,
    index: number,
    namesakes: number,
    rank: number,
    peers: number,
    row: v.optional(text),
  }),
  declines: flag,
  isSecret: flag,
}
const press = {
  ...aimed,
  half: v.optional(v.picklist(['down', 'up'])),
  held: v.optional(listOf(v.picklist(MODIFIERS))),
}

export const gesture = v.variant('type', [
  v.object({ ...press, type: v.literal('click') }),
  v.object({ ...press, type: v.literal('key'), key: text, code: v.optional(text) }),
  v.object({
    ...aimed,
    type: v.literal('type'),
    value: typed,
    before: v.optional(typed),
    byKey: flag,
  }),
  v.object({ ...aimed, type: v.literal('select'), options: listOf(text) }),
  v.object({ ...aimed, type: v.picklist(['dblclick', 'submit', 'focus', 'blur', 'hover']) }),
])

const sight = v.object({
  role: text,
  text: v.pipe(v.string(), v.maxLength(MAX_SIGHT_TEXT)),
  value: v.optional(text),
  states: v.optional(listOf(text)),
})
export const screen = listOf(sight, MAX_SIGHTS * 2)

/** A message that is refused would leave the comparison waiting, so what is too long is cut. */
const cut = (length: number) =>
  v.pipe(
    v.string(),
    v.transform((value) => value.slice(0, length)),
  )
const [phrase, data] = [cut(5000), cut(200_000)]

const mark = v.object({
  text,
  at: number,
  box: v.tuple([number, number, number, number]),
  room: number,
  paint: v.optional(
    v.object({
      colour: text,
      background: text,
      border: text,
      weight: number,
      size: number,
      isItalic: v.boolean(),
      line: text,
    }),
  ),
  isBroken: flag,
})

const view = v.object({
  screen,
  slots: listOf(text, MAX_SIGHTS),
  marks: listOf(mark, MAX_SIGHTS),
  title: phrase,
  address: v.optional(phrase),
  stored: v.record(phrase, data),
  requests: v.array(v.object({ method: phrase, address: phrase, body: v.optional(data) })),
  errors: v.array(phrase),
  dialogs: v.array(phrase),
  departure: v.optional(text),
  focus: v.optional(text),
  crash: v.optional(phrase),
})

const step = v.union([
  gesture,
  v.object({ type: v.literal('wait'), ms: number }),
  v.object({ type: v.picklist(['back', 'forward', 'reload']) }),
  v.object({ type: v.literal('open'), address: text }),
])

export const run = v.object({
  steps: listOf(step, 1000),
  views: listOf(view, 1000),
  hasMissed: v.boolean(),
  hasDrawnRandom: v.boolean(),
})
