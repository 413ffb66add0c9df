import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { surveyOf } from '../../2-analyse/survey'
import { annotate, statement, tsType } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isCall, isHookCall, variablesIn } from '../../syntax/nodes'
import { callsAtOnce } from '../../syntax/purity'
import { seems } from '../../syntax/type'
import { invent, use, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'

/** `setInterval(callback)` would keep the first render's callback, so it gets a function that finds the latest. */
export function forwardCallbacks(unit: Unit): void {
  if (unit.node.params.length === 0 && !variablesIn(unit.block).some(({ isProp }) => isProp)) return
  const { tree } = surveyOf(unit)
  for (const variable of tree
    .variables()
    .filter(({ role, type }) => role === 'input' && type && seems(type, 'function'))) {
    const handedOn = tree.uses(variable).filter((node) => {
      const call = tree.parent(node)
      return (
        isCall(call) &&
        call.callee !== node &&
        !callsAtOnce(call) &&
        !isHookCall(call) &&
        !variableOf(call.callee)?.role &&
        tree.isInside(node, unit.block)
      )
    })
    if (handedOn.length === 0) continue
    const [forward, args] = [invent(prefixed('call', variable.name)), invent('args')]
    const rest = annotate(
      t.restElement(use(args)),
      unit.source.allowsTypes
        ? tsType`Parameters<NonNullable<${t.tsTypeQuery(use(variable))}>>`
        : undefined,
    )
    for (const node of handedOn) tree.replace(node, use(forward))
    unit.body.unshift(
      at(
        statement`function ${forward}(${rest}) { return ${variable}?.(${t.spreadElement(use(args))}) }`,
        handedOn[0]!,
      ),
    )
  }
}
