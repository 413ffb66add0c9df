import * as t from '@babel/types'
import { expandMembers } from '../../1-read/bundles'
import type { Component } from '../../1-read/component/component'
import type { Members } from '../../1-read/options/members'
import { pairsOf } from '../../1-read/options/option-readers'
import type { Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import { member, property, statement, substitute } from '../../syntax/code'
import { uncapitalize } from '../../syntax/names'
import { isCall, isCallback, optionOf, textOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { invent, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'

/** `mapStores` names each store after its id. */
function mappedName(hook: t.Node, source: Source): string | undefined {
  const { node } = source.declared(variableOf(hook)) ?? {}
  const made = declaratorOf(node)?.init ?? node
  const [first] = isCall(made) ? made.arguments : []
  const id = textOf(first) ?? textOf(optionOf(first, 'id'))
  return id && `${id}Store`
}

/** Pinia's `mapState`, `mapActions` and `mapStores`. */
export function mapStore(spread: t.SpreadElement, members: Members, { unit }: Component): boolean {
  const call = spread.argument
  const name = vueCall(call) ?? ''
  if (!isCall(call) || !/^map(State|WritableState|Getters|Actions|Stores)$/.test(name)) return false
  const storeOf = (hook: t.Node) =>
    unit.once(`store ${variableOf(hook)?.name}`, () => {
      const store = invent(uncapitalize(variableOf(hook)?.name.replace(/^use/, '') ?? 'store'))
      members.body.unshift(at(statement`const ${store} = ${hook}()`, call))
      return store
    })
  if (name === 'mapStores')
    return call.arguments.every((hook) =>
      members.variables.set(mappedName(hook, unit.source) ?? storeOf(hook).name, storeOf(hook)),
    )
  const pairs = pairsOf(call.arguments[1])
  if (!pairs?.every(([, key]) => textOf(key) || (isCallback(key) && t.isIdentifier(key.params[0]))))
    return false
  const store = storeOf(call.arguments[0]!)
  for (const [local, key] of pairs) {
    if (isCallback(key))
      members.readComputed(
        t.objectExpression([
          at(property(local, substitute(key, variableOf(key.params.shift()), store)), call),
        ]),
      )
    else
      members.variables.set(local, {
        name: local,
        alias: () => expandMembers(at(member(store, textOf(key)!), call)),
      })
  }
  return true
}
