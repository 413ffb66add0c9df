import { isScript } from '../file-names'
import { habitOfError } from '../habits/errors'
import { findHabits } from '../habits/find'
import type { FoundHabit, Hint } from '../habits/habit'
import { sizeProblem } from '../limits'
import type { Files, Problem } from '../program'
import { serve } from './calls'

let known = new Map<string, FoundHabit[]>()

const methods = {
  findHints(files: Files): Hint[] {
    if (sizeProblem(files)) return []
    const scripts = Object.entries(files).filter(
      ([file]) => isScript(file) && !/\.config\./.test(file),
    )
    known = new Map(scripts.map(([, source]) => [source, known.get(source) ?? findHabits(source)]))
    return scripts.flatMap(([file, source]) =>
      known.get(source)!.map((habit) => ({ ...habit, file })),
    )
  },

  /** The hint for the first of these errors that a habit explains. */
  explainErrors(errors: Problem[]): Hint[] {
    const hints = errors.flatMap(({ message, file, line }) => {
      const habit = habitOfError(message)
      return habit ? { ...habit, file, line } : []
    })
    return hints.slice(0, 1)
  },
}

export type HintsMethods = typeof methods

serve(methods)
