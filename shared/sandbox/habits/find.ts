import babelTraverse from '@babel/traverse'
import { bodyHabit } from './body-rules'
import type { FoundHabit } from './habit'
import { hookHabits } from './hook-rules'
import { markupHabit } from './markup-rules'
import { parseLeniently } from './parse'
import { snapshotHabit } from './snapshot-rule'
import { stateHabit, vueFunctionHabit } from './state-rules'

const MAX_HINTS = 6
const RULES = [markupHabit, stateHabit, snapshotHabit, bodyHabit, vueFunctionHabit]

// The package is CommonJS, and bundlers differ on what its default export is.
const traverse = (babelTraverse as { default?: typeof babelTraverse }).default ?? babelTraverse

/** The Vue habits in a React file, in order. Where a rule is unsure, it stays silent. */
export function findHabits(source: string): FoundHabit[] {
  const parsed = parseLeniently(source)
  if (!parsed) return []

  const found = /\buse[A-Z]/.test(source) ? hookHabits(parsed.text) : []
  traverse(parsed.ast, {
    enter(path) {
      for (const rule of RULES) {
        const habit = rule(path, source)
        if (habit) found.push({ ...habit, line: path.node.loc!.start.line })
      }
    },
  })
  const distinct = new Map(found.map((habit) => [`${habit.line} ${habit.title}`, habit]))
  return [...distinct.values()].sort((a, b) => a.line - b.line).slice(0, MAX_HINTS)
}
