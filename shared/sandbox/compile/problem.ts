import { messageOf } from '../../helpers/text.ts'
import type { Problem } from '../program.ts'

export class CompileError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message)
  }
}

interface Located {
  line?: number
  loc?: { line?: number; start?: { line: number } }
}

/** Babel, Sucrase, PostCSS and Vue each put the line somewhere else, and repeat it in the text. */
export function toProblem(error: unknown, file: string): Problem {
  const { line, loc } = error as Located
  const message = messageOf(error)
    .split('\n\n')[0]!
    .replace(/^\[@?vue\/compiler-sfc\] |^.*\.(css|vue):\d+:\d+: | \(\d+:\d+\)$/g, '')
  return { file, line: line ?? loc?.start?.line ?? loc?.line, message }
}
