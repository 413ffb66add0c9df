// Before: the store itself, with `state`, `commit`, `watch` and `subscribe`.
// After: what each of those is for the slices.
import type * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { vueFunction } from '../../1-read/vue-names'
import { unwrap } from '../../3-transform/setup/unwrap'
import { expression } from '../../syntax/code'
import { bare, isCall, isCallback, mentions, variablesIn, type Call } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { adoptParameters } from './adopt'
import { contextOf, gettersOf, handle, stateOf, untranslated, type Reach } from './handles'
import { outlineOf } from './outline'

function watcherOf(call: Call, reach: Reach): t.Expression | undefined {
  const [getter] = call.arguments
  if (!isCallback(getter)) return undefined
  adoptParameters(
    getter,
    [stateOf(reach.outline.root, reach, call), gettersOf('', reach, call)],
    true,
  )
  call.arguments[0] = unwrap(getter, 'template')
  return expression`${vueFunction('watch')}(${call.arguments})`
}

function subscriptionOf(call: Call, reach: Reach): t.Expression | undefined {
  const [listener] = call.arguments
  if (!isCallback(listener)) return undefined
  const [mutation] = listener.params
  if (mutation && variablesIn(mutation).some((variable) => mentions(listener.body, variable)))
    return undefined
  listener.params.shift()
  adoptParameters(listener, [stateOf(reach.outline.root, reach, call)], true)
  return expression`${reach.access.store()}.subscribe(${unwrap(listener, 'template')})`
}

export function storeOf(reach: Reach, origin: t.Node): Variable {
  const { member: read } = contextOf(reach.outline.root, reach, origin)
  const method = (name: string, translate: typeof watcherOf) =>
    use({
      name,
      call: (call) =>
        translate(call, reach) ??
        expression`${untranslated(reach, name, call, 'a Redux subscriber is told nothing, so use a listener middleware')}(${call.arguments})`,
    })
  function whole(): t.Expression {
    reach.access.source.manual(
      origin,
      'The store is handed on here, and is Redux’s now: whatever takes it must use `getState()`, and dispatch actions that it imports.',
      'pinia-and-redux',
      'Vuex',
    )
    return reach.access.store()
  }
  return handle('store', whole, {
    member: (key, place) =>
      key === 'watch'
        ? method(key, watcherOf)
        : key === 'subscribe'
          ? method(key, subscriptionOf)
          : read!(key, place),
  })
}

/** It names the store, here or in the file that it is imported from. */
export function isStore(variable: Variable | undefined, source: Source): boolean {
  const outline = variable && outlineOf(source.project)
  if (
    !outline ||
    (!variable.imported && !variable.isExported && source.path !== outline.origin.path)
  )
    return false
  const node = source.declared(variable)?.node
  return node !== undefined && bare(declaratorOf(node)?.init ?? node) === outline.origin.node
}

export function isUseStore(call: t.Node | null | undefined, source: Source): boolean {
  const variable = isCall(call) ? variableOf(call.callee) : undefined
  const outline = variable?.imported && outlineOf(source.project)
  if (!outline || variable.imported!.name !== 'useStore') return false
  const found = source.declared(variable)
  return (
    variable.imported!.source === 'vuex' ||
    outline.replaced.some(({ node }) => node === found?.node)
  )
}
