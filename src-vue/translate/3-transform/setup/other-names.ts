// Before: const add = store.add, which only gives an action another name.
// After: each use names the action itself.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { declaratorOf } from '../../syntax/statements'
import { bind, variableOf } from '../../syntax/variable'
import { rewrite } from '../../syntax/walk'

export function dropOtherNames(unit: Unit): void {
  for (const node of [...unit.body]) {
    const { id, init } = declaratorOf(node) ?? {}
    const original = variableOf(init)
    if (
      !variableOf(id) ||
      variableOf(id)!.role ||
      !original?.foreign ||
      original.role ||
      !t.isVariableDeclaration(node, { kind: 'const' })
    )
      continue
    unit.body = unit.body.filter((next) => next !== node)
    rewrite(
      unit.block,
      (next) => void (variableOf(next) === variableOf(id) && bind(next, original)),
    )
  }
}
