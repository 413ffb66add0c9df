import type * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { isCall, type Call } from '../../syntax/nodes'
import { variableOf, type Variable } from '../../syntax/variable'

export const isVueUse = (variable: Variable | undefined): boolean =>
  /^@vueuse\/(core|shared)$/.test(variable?.imported?.source ?? '')

/** The name of the VueUse function that a node calls. */
export function nameCalled(node: t.Node | null | undefined): string {
  const variable = isCall(node) ? variableOf(node.callee) : undefined
  return isVueUse(variable) ? variable!.imported!.name : ''
}

export const vueUseFunction = (name: string): Variable => ({
  name,
  imported: { source: '@vueuse/core', name },
})

export type Writer = (call: Call, id: t.Node | undefined, unit: Unit) => t.Statement[] | undefined
