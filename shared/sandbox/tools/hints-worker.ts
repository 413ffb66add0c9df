import { isScript } from '../file-names'
import { findHabits } from '../habits/find'
import type { FoundHabit, Hint } from '../habits/habit'
import { sizeProblem, type Files } from '../program'
import { serve } from './calls'

let known = new Map<string, FoundHabit[]>()

const methods = {
  findHints(files: Files): Hint[] {
    if (sizeProblem(files)) return []
    const scripts = Object.entries(files).filter(([file]) => isScript(file))
    known = new Map(scripts.map(([, source]) => [source, known.get(source) ?? findHabits(source)]))
    return scripts.flatMap(([file, source]) =>
      known.get(source)!.map((habit) => ({ ...habit, file })),
    )
  },
}

export type HintsMethods = typeof methods

serve(methods)
