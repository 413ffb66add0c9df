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

export const run = v.object({
  steps: listOf(v.union([gesture, v.object({ type: v.literal('wait'), ms: number })]), 1000),
  screens: listOf(screen, 1000),
  focusMoves: v.record(text, text),
  departures: v.record(text, v.picklist(['reloads the page', 'follows the link'])),
  hasMissed: v.boolean(),
  crash: v.optional(text),
  hasDrawnRandom: v.boolean(),
  hasFetched: v.boolean(),
})
