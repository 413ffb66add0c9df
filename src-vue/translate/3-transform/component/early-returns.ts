// Before: return a ? <A /> : b ? <B /> : <C />
// After: if (a) return <A />, and so on.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { statement } from '../../syntax/code'
import { isMarked } from '../../syntax/variable'
import { at } from '../../syntax/walk'

export function returnEarly(unit: Unit): void {
  const last = unit.body.at(-1)
  const isChoice = (node: t.Node | null | undefined): node is t.ConditionalExpression =>
    isMarked(node, 'branches')
  if (!t.isReturnStatement(last) || !isChoice(last.argument) || !isChoice(last.argument.alternate))
    return
  for (
    let choice: t.Expression = last.argument;
    isChoice(choice);
    choice = last.argument = choice.alternate
  )
    unit.body.splice(
      -1,
      0,
      at(statement`if (${choice.test}) { return ${choice.consequent} }`, choice),
    )
}
