import type { LineLink } from '../code/line-links'
import { textOf } from '../code/tokens'
import type { PerFramework } from '../helpers/framework'
import type { Suite } from '../lessons/checks'
import type { ExampleFile, LessonSummary, LessonText } from '../lessons/lesson'
import type { Files, Program, Skipped } from './program'

/** Code that was compiled and highlighted at build time, so showing it needs no compiler. */
export interface Example {
  files: ExampleFile[]
  program: Program
  /** What React Compiler left alone, where a file asks for it. */
  skipped: Skipped[]
}

/** A task that is checked: a lesson's exercise, or a step of the capstone. */
export interface Exercise {
  /** Its draft is kept under this. */
  id: string
  /** Both are HTML. */
  task: string
  hints: string[]
  /** The Vue code to port, or to match. */
  vue: Example
  starter: Files
  solution: Files
  /** Where the work is, in the Vue code and in the starter. */
  links: LineLink[]
  checks: Program
  /** Each runs on the code as started from its `entry`, or else from the usual one. */
  suites: { name: Suite; entry?: string }[]
}

export interface Lesson extends LessonSummary {
  html: LessonText
  docs: PerFramework<string>
  twins: PerFramework<Example>
  trap?: Example
  /** What the trap was ported from, if that is not the Vue twin. */
  trapOriginal?: Example
  /** The lines that carry the idiom, in the two twins. */
  links: LineLink[]
  exerciseCount: number
}

export function filesOf(example: Example): Files {
  return Object.fromEntries(example.files.map(({ name, lines }) => [name, textOf(lines)]))
}
