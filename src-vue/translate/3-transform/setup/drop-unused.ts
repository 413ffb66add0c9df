// Before: a value selected from a store, which the final code has no use for.
// After: it is not selected, so it causes no render.
import type { Unit } from '../../1-read/unit'
import { variablesIn } from '../../syntax/nodes'
import { variablesOf } from '../../syntax/statements'

export function dropUnused(unit: Unit): void {
  const optional = unit.body.filter((node) => variablesOf(node)[0]?.isOptional)
  if (optional.length === 0) return
  const used = new Set(unit.body.filter((node) => !optional.includes(node)).flatMap(variablesIn))
  unit.body = unit.body.filter(
    (node) => !optional.includes(node) || used.has(variablesOf(node)[0]!),
  )
}
