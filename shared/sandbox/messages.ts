import * as v from 'valibot'
import { FRAMEWORKS } from '../helpers/framework'
import type { ApiSettings, Suite } from '../lessons/checks'
import type { Theme } from '../browser/theme'
import type { PlayRequest } from '../explorer/script'
import type { Gesture } from '../mirror/gesture'
import { REASONS } from '../trace/events'
import type { Program } from './program'
import { gesture, listOf, number, run, screen, text } from './wire'

export interface CheckRequest {
  /** The compiled `check.ts`. */
  checks: Program
  suite: Suite
  stopAtFailure?: boolean
}

/** What a frame is for, if not a preview. */
export type Job = CheckRequest | 'play'

export type ToFrame =
  | { type: 'run'; program: Program; packs: Record<string, string>; job?: Job }
  | { type: 'repeat'; gesture: Gesture; answers: (boolean | string | null)[] }
  | { type: 'point'; at?: number }
  | { type: 'go'; to: string | number }
  | { type: 'play'; request: PlayRequest }
  | { type: 'settings'; theme?: Theme; api?: ApiSettings; font?: ArrayBuffer }

// Code in a frame can post anything, so the page checks the shape and the size of each message.
const row = { framework: v.picklist(FRAMEWORKS), name: text, count: number }
const step = v.object({
  id: number,
  title: text,
  rows: listOf(
    v.variant('kind', [
      v.object({
        ...row,
        kind: v.literal('event'),
        component: text,
        args: text,
        isField: v.optional(v.boolean()),
        place: v.optional(v.object({ file: text, line: number })),
      }),
      v.object({
        ...row,
        kind: v.literal('action'),
        args: text,
        via: v.optional(text),
        isOutcome: v.optional(v.boolean()),
        isRedux: v.optional(v.boolean()),
        changes: listOf(text),
      }),
      v.object({
        ...row,
        kind: v.literal('render'),
        phase: v.picklist(['mounted', 'rendered', 'unmounted']),
        reasons: listOf(v.picklist(REASONS)),
        props: listOf(text),
      }),
    ]),
  ),
})

const problem = v.object({ message: text, file: v.optional(text), line: v.optional(number) })
const logLine = v.object({ level: v.picklist(['log', 'warn', 'error']), text })
const outcome = v.object({
  that: text,
  /** What the check saw instead, if it failed. */
  failure: v.optional(text),
  /** Warnings that the expectation did not allow. They do not fail a learner's attempt. */
  warnings: listOf(text),
})

const fromFrame = v.variant('type', [
  v.object({ type: v.literal('started') }),
  v.object({ type: v.literal('resized'), height: number }),
  v.object({ type: v.literal('logged'), line: logLine }),
  v.object({ type: v.literal('traced'), steps: listOf(step) }),
  v.object({ type: v.literal('failed'), problem }),
  /** The code ran away, and the frame must go. */
  v.object({ type: v.literal('halted'), problem }),
  v.object({
    type: v.literal('gesture'),
    gesture,
    answers: listOf(v.nullable(v.union([v.boolean(), text]))),
  }),
  v.object({ type: v.literal('missed'), gesture }),
  /** `isLate` is for all but what the app showed as it started. */
  v.object({ type: v.literal('seen'), screen, address: v.optional(text), isLate: v.boolean() }),
  v.object({ type: v.literal('shortcut') }),
  /** F6, for the next region of the page. */
  v.object({ type: v.literal('left'), isBackwards: v.boolean() }),
  v.object({ type: v.literal('played'), run }),
  v.object({ type: v.literal('checked'), outcomes: listOf(outcome) }),
])

export type FromFrame = v.InferOutput<typeof fromFrame>
export type LogLine = v.InferOutput<typeof logLine>
export type Outcome = v.InferOutput<typeof outcome>

export function parseMessage(data: unknown): FromFrame | undefined {
  const result = v.safeParse(fromFrame, data, { abortEarly: true })
  return result.success ? result.output : undefined
}
