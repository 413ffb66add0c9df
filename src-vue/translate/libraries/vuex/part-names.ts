// Before: a field, a getter, a mutation and an action that are all called `user`, or `SET_USER`.
// After: one set of names for the slice, less the getters and actions that only pass something on.
import * as t from '@babel/types'
import type { Follower } from '../../1-read/project/follow'
import { prefixed, toName } from '../../syntax/names'
import { isCall, isMember, keyOf, resultOf } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import type { Module, Part } from './outline'

const nameFor = (name: string): string =>
  toName(/[a-z]/.test(name) ? name.replaceAll('_', '-') : name.toLowerCase().replaceAll('_', '-'))

const nameOfNode = (node: t.Node | undefined) => (t.isIdentifier(node) ? node.name : undefined)

/** The field in `(state) => state.user`. */
function fieldGivenBy(getter: t.Function): string | undefined {
  const result = resultOf(getter)
  const state = nameOfNode(getter.params[0])
  return state && isMember(result) && nameOfNode(result.object) === state
    ? keyOf(result)
    : undefined
}

/** The mutation in `({ commit }, user) => commit('setUser', user)`, and how many payloads it is passed. */
function commitMadeBy({ node, path }: Part, follower: Follower) {
  const { params, body } = node as t.Function
  const [only, second] = t.isBlockStatement(body) ? body.body : [t.expressionStatement(body)]
  const call = second ? undefined : expressionOf(only)
  if (!isCall(call) || (keyOf(call.callee) ?? nameOfNode(call.callee)) !== 'commit')
    return undefined
  const [type, ...payloads] = call.arguments
  const isPassedOn = payloads.every(
    (payload, index) =>
      nameOfNode(payload) && nameOfNode(payload) === nameOfNode(params[index + 1]),
  )
  return type && isPassedOn
    ? { name: follower.text({ path, node: type }) ?? '', count: payloads.length }
    : undefined
}

export function nameParts(
  { fields, getters, mutations, actions }: Module,
  follower: Follower,
): void {
  const taken = new Set(fields)
  function claim(part: Part, name: string, other: string): void {
    part.key = taken.has(name) ? other : name
    taken.add(part.key)
  }
  for (const [name, part] of getters) {
    const field = fieldGivenBy(part.node as t.Function)
    if (field && fields.includes(field)) Object.assign(part, { key: field, isAlias: true })
    else
      claim(
        part,
        nameFor(name).replace(/^get([A-Z])/, (_, first: string) => first.toLowerCase()),
        prefixed('current', nameFor(name).replace(/^get(?=[A-Z])/, '')),
      )
  }
  for (const [name, part] of mutations) part.key = `commit ${nameFor(name)}`
  for (const [name, part] of actions) {
    const commit = commitMadeBy(part, follower)
    const mutation = commit && mutations.get(commit.name)
    if (mutation && (mutation.node as t.Function).params.length <= commit.count + 1)
      Object.assign(part, { key: mutation.key, isAlias: true })
    else claim(part, nameFor(name), prefixed('load', nameFor(name)))
  }
}
