// Before: const mode = storeToRefs(theme).mode, or onMounted(…) in a setup store.
// After: the forms that the rest of the translation reads.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { bodyOf, property, statement } from '../../syntax/code'
import { isCall, isCallback, isMember, keyOf } from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { containsOwn, inherit } from '../../syntax/walk'

export function destructureRefs(unit: Unit): void {
  for (const declarator of unit.body.flatMap((node) => declaratorOf(node) ?? [])) {
    const { id, init } = declarator
    if (
      t.isIdentifier(id) &&
      isMember(init) &&
      keyOf(init) &&
      vueCall(init.object) === 'storeToRefs'
    )
      Object.assign(declarator, {
        id: t.objectPattern([property(keyOf(init)!, id)]),
        init: init.object,
      })
  }
}

/** A store's mount hook runs once, with the first component that uses it, so it is part of its start. */
export function runMountAtStart(unit: Unit): void {
  unit.body = unit.body.flatMap((node) => {
    const call = expressionOf(node)
    const [callback] =
      isCall(call) && /^on(Mounted|BeforeMount)$/.test(vueCall(call) ?? '') ? call.arguments : []
    if (!callback || (isCallback(callback) && callback.async)) return node
    if (!isCallback(callback)) return inherit(statement`${callback}()`, node)
    const body = bodyOf(callback)
    return body.some((next) => t.isDeclaration(next) || containsOwn(next, t.isReturnStatement))
      ? node
      : body
  })
}
