import { walk } from '../compile/walk'
import type { FoundHabit } from './habit'
import { hookHabit } from './hook-rules'
import { markupHabit } from './markup-rules'
import { parseLeniently } from './parse'
import { stateHabit, vueFunctionHabit } from './state-rules'

const MAX_HINTS = 6
const RULES = [markupHabit, stateHabit, vueFunctionHabit, hookHabit]

/** The Vue habits in a React file, in order. Where a rule is unsure, it stays silent. */
export function findHabits(source: string): FoundHabit[] {
  const program = parseLeniently(source)
  if (!program) return []

  const found = new Map<string, FoundHabit>()
  walk({ node: program }, (path) => {
    for (const rule of RULES) {
      const habit = rule(path, source)
      const { line } = path.node.loc!.start
      if (habit) found.set(`${line} ${habit.title}`, { ...habit, line })
    }
  })
  return [...found.values()].sort((a, b) => a.line - b.line).slice(0, MAX_HINTS)
}
