import { messageOf } from '../../helpers/text.ts'
import type { Problem } from '../program.ts'

/** Its fields are read by name, because each tool is bundled with a class of its own. */
export class CompileError extends Error {
  constructor(
    message: string,
    readonly line?: number,
    /** Where it is not the file that was being compiled. */
    readonly sourceFile?: string,
  ) {
    super(message)
  }
}

interface Located {
  sourceFile?: string
  line?: number
  loc?: { line?: number; start?: { line: number } }
}

/** Babel, PostCSS and Vue each put the line somewhere else, and repeat it in the text. */
export function toProblem(error: unknown, file: string): Problem {
  const { sourceFile = file, line, loc } = error as Located
  const message = messageOf(error)
    .split('\n\n')[0]!
    .replace(/^\[@?vue\/compiler-sfc\] |^.*\.(\w*css|sass|vue):\d+:\d+: | \(\d+:\d+\)$/g, '')
  return { file: sourceFile, line: line ?? loc?.start?.line ?? loc?.line, message }
}

/** The line on which a position in a text lies. */
export const lineAt = (text: string, index: number): number =>
  text.slice(0, index).split('\n').length

/** The user's line for a line of compiled code. Generated code has none. */
export const sourceLine = ({ lines }: { lines?: number[] }, line: number): number | undefined =>
  (lines ? lines[line - 1] : line) || undefined
