import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { variablesIn } from '../../syntax/nodes'
import { variablesOf } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'

/** A computed may name what is declared below it, and an expression may not. Otherwise the author's order stays. */
export function putInOrder(unit: Unit): void {
  const { tree } = surveyOf(unit)
  const owners = new Map<Variable | undefined, t.Statement>()
  for (const node of unit.body) for (const variable of variablesOf(node)) owners.set(variable, node)
  const position = new Map(unit.body.map((node, index) => [node, index]))
  const statementsOf = (variables: (Variable | undefined)[]) =>
    [...new Set(variables.flatMap((variable) => owners.get(variable) ?? []))].sort(
      (a, b) => position.get(a)! - position.get(b)!,
    )

  function sorted(body: t.Statement[], needs: (node: t.Statement) => t.Statement[]): t.Statement[] {
    const seen = new Set<t.Statement>()
    const result: t.Statement[] = []
    function place(node: t.Statement): void {
      if (seen.has(node)) return
      seen.add(node)
      needs(node).forEach(place)
      result.push(node)
    }
    body.forEach(place)
    return result
  }

  // Mentions can form a cycle through functions, so what is needed at once has the last word.
  const byMention = sorted(unit.body, (node) => statementsOf(variablesIn(node)))
  unit.body = sorted(byMention, (node) =>
    t.isFunctionDeclaration(node) ? [] : statementsOf(reach(node, tree, 'now').map(variableOf)),
  )
}
