import type { Exercise } from '../../../shared/sandbox/example'
import type { Files } from '../../../shared/sandbox/program'

export interface CapstoneStep extends Exercise {
  title: string
  lessons: string[]
  /** What the step adds to the project, whoever wrote the rest of it. */
  given: Files
}
