// Before: const mode = storeToRefs(theme).mode, or onMounted(…) in a setup store.
// After: the forms that the rest of the translation reads.
import * as t from '@babel/types'
import { fieldsOfReactive, spreadReactive } from '../../1-read/reactive-objects'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import type { SliceNames } from '../../3-transform/redux/names'
import { bodyOf, declareFunction, property, statement } from '../../syntax/code'
import { isCall, isCallback, isMember, keyOf, type Call } from '../../syntax/nodes'
import { declaratorOf, expressionOf, variablesOf } from '../../syntax/statements'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, containsOwn, inherit } from '../../syntax/walk'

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
    if (!callback) return node
    if (!isCallback(callback)) return inherit(statement`${callback}()`, node)
    const body = bodyOf(callback)
    const needsFunction =
      callback.async ||
      body.some((next) => t.isDeclaration(next) || containsOwn(next, t.isReturnStatement))
    if (!needsFunction) return body
    const load = invent('load')
    return [inherit(declareFunction(load, callback), node), at(statement`${load}()`, node)]
  })
}

/** With `...toRefs(state)` among a store's members, each field of `state` is a ref of its own. */
export function spreadState(returned: t.ObjectExpression, { unit, whole }: SliceNames): void {
  returned.properties = returned.properties.flatMap((item): t.ObjectExpression['properties'] => {
    const owner =
      t.isSpreadElement(item) && vueCall(item.argument) === 'toRefs'
        ? variableOf((item.argument as Call).arguments[0])
        : undefined
    const holder = unit.body.find((node) => owner && variablesOf(node).includes(owner))
    if (!fieldsOfReactive(holder)) return [item]
    const members = spreadReactive(holder!, unit.source)
    owner!.whole = () => use(whole)
    unit.body.splice(unit.body.indexOf(holder!), 1, ...members.body)
    return [...members.variables].map(([key, variable]) => property(key, variable))
  })
}
