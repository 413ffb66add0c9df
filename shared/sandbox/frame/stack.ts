import { placeAt, type Place, type Problem, type Program } from '../program'
import { LinkError } from './modules'
import { urlOfProgram } from './program'

/** The user's file and line for the nearest frame of a stack that is in their own code. */
export function placeInStack(stack: string | undefined, program: Program): Place | undefined {
  const own = urlOfProgram(program)
  for (const [, url, line, column] of (stack ?? '').matchAll(
    /(sandbox:\/\/\/[\w.-]+):(\d+):(\d+)/g,
  )) {
    const place = url === own && placeAt(program, Number(line), Number(column) - 1)
    if (place) return place
  }
  return undefined
}

/** The cause of an error, and the nearest place in the program's own files: in its stack, or else its owner's. */
export function explainError(error: unknown, program: Program, ownerStack?: string): Problem {
  if (error instanceof LinkError) return error.problem
  if (!(error instanceof Error)) return { message: `Uncaught ${String(error).slice(0, 2000)}` }

  const isOverflow = /Maximum call stack|too much recursion/.test(error.message)
  const message = isOverflow
    ? 'A function kept calling itself until the stack ran out. Give the recursion a case where it stops.'
    : error.message.slice(0, 2000)
  return { ...placeInStack(`${error.stack}\n${ownerStack}`, program), message }
}

/** Where a handler was written, or with none given, the user's own line that is running now. */
export function placeOfCall(program: Program, handler?: object): Place | undefined {
  if (!handler) return placeInStack(new Error().stack, program)
  // Every function of the user's begins by calling the guard, under a name that only its file has.
  const start = String(handler).includes('.guard(') ? program.code.indexOf(String(handler)) : -1
  if (start < 0) return undefined
  const lines = program.code.slice(0, start).split('\n')
  return placeAt(program, lines.length, lines.at(-1)!.length + 1)
}
