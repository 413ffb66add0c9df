import { textOf } from '../code/tokens'
import type { PerFramework } from '../helpers/framework'
import type { ExampleFile, LessonSummary, LessonText } from '../lessons/lesson'
import type { Files, Program, Skipped } from './program'

/** Code that was compiled and highlighted at build time, so showing it needs no compiler. */
export interface Example {
  files: ExampleFile[]
  program: Program
  /** What React Compiler left alone, where a file asks for it. */
  skipped: Skipped[]
}

export interface Lesson extends LessonSummary {
  html: LessonText
  docs: PerFramework<string>
  twins: PerFramework<Example>
  trap?: Example
  exercise: {
    /** The Vue component to port, or to match. */
    vue?: Example
    starter: Files
    solution: Files
    checks: Program
  }
}

export function filesOf(example: Example): Files {
  return Object.fromEntries(example.files.map(({ name, lines }) => [name, textOf(lines)]))
}
