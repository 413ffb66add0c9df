// What a lesson's `check.ts` is written against. It knows the page, and no framework.
import type { BoundFunctions, fireEvent, queries, within } from '@testing-library/dom'
import type { Framework } from '../helpers/framework'
import type { Act, Modifier } from '../mirror/gesture'

/**
 * A string matches a whole name, in any case. In page text it matches any part, spaced or not.
 * In an exercise, give a pattern some words for the learner to read in its place.
 */
export type Match = string | RegExp | { pattern: RegExp; words: string }

/** How the frame's pretend server behaves. */
export interface ApiSettings {
  delay: number
  /** `uneven` makes the first request of a burst four times as slow, so later ones overtake it. */
  mode: 'steady' | 'uneven' | 'failing'
  /** For checks: the delay of one request, in place of `delay`. */
  delayFor?: (url: string) => number
}

export interface ApiRequest {
  method: string
  url: string
  body: unknown
  isAborted: boolean
}

/**
 * The app's clock moves only during `wait`, by a millisecond for each user action, and while a
 * method waits for the page to get there, which it does for up to two seconds.
 */
export interface Page {
  framework: Framework

  /** Clicks the button, link, checkbox, radio button or tab with this name. */
  click(name: Match, position?: number): Promise<void>
  /** Replaces the text of the field with this label or placeholder, key by key. */
  fill(label: Match, text: string, position?: number): Promise<void>
  select(label: Match, option: string): Promise<void>
  /** Characters, and named keys in braces such as `{Enter}`, on whatever has the focus. */
  press(keys: string, ...held: Modifier[]): Promise<void>
  wait(ms: number): Promise<void>

  see(text: Match): Promise<void>
  notSee(text: Match): Promise<void>
  /** Compares as JSON. `what` names the value in the failure: "the list", "the Name field". */
  expect(what: string, read: () => unknown, expected: unknown): Promise<void>
  /** `what` follows "Expected" in the failure: "Save to be disabled". */
  ensure(what: string, isSo: () => boolean): Promise<void>

  control(name: Match, position?: number): HTMLElement
  field(label: Match, position?: number): HTMLInputElement
  /** The visible text of the page, with runs of white space as one space. */
  text(): string
  /** The visible text of each list item. */
  items(): string[]
  /** What the code has passed to `console.log`. */
  logs(): string[]
  /** Warnings and errors of this and earlier expectations, as React gives each only once. */
  warnings(): string[]
  /** How many times components of this name have mounted or rendered. */
  renders(component: string): number
  /** Whether the code imports a library, or may have this export of it. */
  imports(library: string, name?: string): boolean
  /** The compiled text of a top-level function or class, or nothing. It has no comments. */
  source(name: string): string
  /**
   * Runs the code's own tests afresh. `sabotage` changes some exports of a library for this run,
   * which is how a check sees that the tests fail when they should.
   */
  runTests(
    sabotage?: Record<string, (exports: Record<string, unknown>) => Record<string, unknown>>,
  ): Promise<{ name: string; state: 'passed' | 'failed' | 'skipped'; failure?: string }[]>
  api: ApiSettings & { requests: ApiRequest[] }

  /** For the rest. Their `findBy` queries would not move the clock, so use `expect` to wait. */
  screen: BoundFunctions<typeof queries>
  within: typeof within
  perform(element: Element, act: Act): Promise<void>
  fireEvent: typeof fireEvent
}

/** Each runs on a freshly started app. */
export interface Expectation {
  /** In plain words, as the learner reads it. */
  that: string
  /** Warnings and errors that belong to this expectation. */
  allow?: RegExp
  /** Set before the app starts. The default is a steady 20 ms. */
  api?: Partial<ApiSettings>
  run(page: Page): Promise<void>
}

/** The exports of a `check.ts`. */
export type Suite = 'twins' | 'trap' | 'exercise' | 'exercise2' | 'tests'
