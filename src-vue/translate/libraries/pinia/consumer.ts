// Before: const cart = useCartStore(), and cart.total or cart.add(item)
// After: a selected `total`, and a dispatch.
import * as t from '@babel/types'
import { liftHookCalls } from '../../1-read/lift-hooks'
import type { Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import type { SliceAddress } from '../../3-transform/redux/contract'
import { asStore, type Access } from '../../3-transform/redux/members'
import { useStoreOutside } from '../../3-transform/redux/outside'
import type { Reader } from '../../3-transform/setup/declarations'
import { isHookName } from '../../syntax/names'
import { isCall, keyOf, variablesIn, type Call } from '../../syntax/nodes'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import { invent, variableOf } from '../../syntax/variable'
import { clone, contains } from '../../syntax/walk'
import { addStoreMethods } from './store-methods'

/** The store that a call such as `useCartStore()` gives. */
export function storeCalled(call: Call, source: Source): SliceAddress | undefined {
  const found = source.declared(variableOf(call.callee))
  const init = declaratorOf(found?.node)?.init ?? found?.node
  const isStore =
    isCall(init) &&
    (t.isIdentifier(init.callee, { name: 'defineStore' }) || vueCall(init) === 'defineStore')
  return found && isStore ? { path: found.path, key: `${found.path}#${found.name}` } : undefined
}

export const storeReader =
  (access: Access): Reader =>
  ({ id }, call) => {
    const { source } = access
    const store = storeCalled(call, source)
    if (!store) return undefined
    const bundle = variableOf(id) ?? invent('store')
    asStore(bundle, store, access)
    addStoreMethods(bundle, store, source, call)
    for (const variable of variablesIn(call)) source.unneeded.add(variable)
    for (const item of t.isObjectPattern(id) ? id.properties : []) {
      const part =
        t.isObjectProperty(item) && variableOf(item.value)
          ? bundle.member!(keyOf(item) ?? '', item)
          : undefined
      if (part) variableOf((item as t.ObjectProperty).value)!.alias = () => clone(part)
      if (!part || variableOf(part)?.role)
        source.manual(
          item,
          'Taken from a Pinia store like this, a value never updates; selected in React, it does.',
          'selectors',
          'storeToRefs',
        )
    }
    return []
  }

export function useStoresOutside(source: Source): void {
  const isStoreCall = (node: t.Node) =>
    isCall(node) && isHookName(variableOf(node.callee)?.name) && storeCalled(node, source)
  const { body } = source.program
  if (!body.some((node) => contains(node, isStoreCall))) return
  const held = body
    .filter((node) => isStoreCall(declaratorOf(node)?.init ?? node))
    .flatMap(variablesOf)
  const isTaken = (node: t.Statement) =>
    contains(node, (next) => isStoreCall(next) || held.includes(variableOf(next)!))
  useStoreOutside(source, 'defineStore', isTaken, (unit, access) => {
    liftHookCalls(unit)
    return [storeReader(access)]
  })
}
