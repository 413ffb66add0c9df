import type { Framework } from '../../helpers/framework'
import type { Files } from '../program'

/** One file of a project. Positions in it are offsets into its text. */
export interface Source {
  framework: Framework
  files: Files
  file: string
}

export interface Span {
  from: number
  to: number
}

export interface TypeProblem extends Span {
  line: number
  /** TypeScript's own words. */
  message: string
  /** What they mean in React, for the commonest. */
  meaning?: string
}

export interface Suggestion {
  name: string
  /** What to write, where that is not the name. */
  text?: string
  /** What it replaces, where that is more than the word at the cursor. */
  span?: Span
  kind: string
  /** Lower comes first. */
  rank: number
  /** The module to import it from, if it is not in scope yet. */
  module?: string
}

export interface Description {
  code: string
  /** The part of `code` to stress: the parameter at the cursor. */
  active?: Span
  documentation: string
}

export interface Edit extends Span {
  insert: string
}
