import * as t from '@babel/types'
import { isMember, keyOf, methodCall } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { variableOf, type Variable } from '../../syntax/variable'
import type { Hints } from './values'

const LIST_METHODS = /^(map|filter|find|findIndex|some|every|forEach|reduce|join|sort|toSorted)$/
const fresh = (): Hints => ({ isList: false, fields: new Map() })

/** What a variable must hold, going by the members that are read from it. */
export function hintsFor(
  variable: Variable | undefined,
  tree: Tree,
  hints = fresh(),
  seen = new Set<Variable | undefined>(),
): Hints {
  const field = (owner: Hints, key: string) =>
    owner.fields.get(key) ?? owner.fields.set(key, fresh()).get(key)!

  function bindTo(pattern: t.Node | undefined, value: Hints): void {
    if (t.isObjectPattern(pattern)) {
      for (const item of pattern.properties)
        if (t.isObjectProperty(item) && keyOf(item)) bindTo(item.value, field(value, keyOf(item)!))
    } else if (variableOf(pattern)) hintsFor(variableOf(pattern), tree, value, seen)
  }

  function follow(node: t.Node, value: Hints): void {
    const parent = tree.parent(node)
    if (t.isVariableDeclarator(parent) && parent.init === node) return bindTo(parent.id, value)
    if (!isMember(parent) || parent.object !== node || !keyOf(parent)) return
    const call = tree.parent(parent)!
    const method = methodCall(call)?.object === node ? methodCall(call) : undefined
    if (!method)
      return keyOf(parent) === 'length' ? undefined : follow(parent, field(value, keyOf(parent)!))
    if (!LIST_METHODS.test(method.name)) return
    value.isList = true
    const [callback] = method.args
    if (t.isFunction(callback))
      bindTo(callback.params[method.name === 'reduce' ? 1 : 0], (value.item ??= fresh()))
    if (/^(filter|sort|toSorted)$/.test(method.name)) follow(call, value)
  }

  if (!seen.has(variable)) {
    seen.add(variable)
    for (const node of tree.uses(variable)) follow(node, hints)
  }
  return hints
}
