// A lesson as the build hands it to the page. Strings named `html` come from `lesson.md`.
import type { Lines } from '../code/tokens'
import type { PerFramework } from '../helpers/framework'

export interface LessonName {
  slug: string
  title: string
}

export interface LessonSummary extends LessonName {
  /** Rows of the cheat sheet. */
  pairs: PerFramework<string>[]
  /** Where the task manager uses the idiom. */
  inTasks?: { file: string; lines: PerFramework<number[]> }
}

export interface SearchEntry extends LessonName {
  keywords: string[]
  /** The pairs, as text. */
  idioms: string
  summary: string
  body: string
}

export interface ExampleFile {
  name: string
  lines: Lines
  /** What the framework's compiler made of it. */
  compiled?: Lines
}

export interface LessonText {
  summary: string
  tryThis: string
  why: string
  trapTitle: string
  trap: string
}
