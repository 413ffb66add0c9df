// Before: function setText(value) { onChange?.(value) }, from a writable computed.
// After: each caller calls `onChange` itself.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { callOf } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { expression } from '../../syntax/code'
import { isCall, isSame, type Call } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { clone } from '../../syntax/walk'

export function inlineForwarders(unit: Unit): void {
  const forwarders = unit.body.filter((node): node is t.FunctionDeclaration => {
    if (
      !t.isFunctionDeclaration(node) ||
      !variableOf(node.id)?.fallback ||
      node.params.length !== 1
    )
      return false
    const [call, other] = node.body.body.map(expressionOf)
    return (
      node.body.body.length === 1 &&
      !other &&
      isCall(call) &&
      variableOf(call.callee)?.isProp === true &&
      call.arguments.length === 1 &&
      isSame(call.arguments[0]!, node.params[0]!)
    )
  })
  if (forwarders.length === 0) return
  const { tree } = surveyOf(unit)
  for (const node of forwarders) {
    const { callee } = expressionOf(node.body.body[0]) as Call
    for (const reference of tree.uses(variableOf(node.id))) {
      const call = callOf(reference, tree)
      tree.replace(
        call ?? reference,
        call ? expression`${clone(callee)}?.(${call.arguments})` : clone(callee),
      )
    }
    tree.replace(node, [])
  }
}
