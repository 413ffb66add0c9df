// Before: const state = reactive({ count: 0, double: computed(…), add() { this.count++ } })
// After: a ref, a computed and a function, which `state.count` and its kin then name.
import * as t from '@babel/types'
import { statement } from '../syntax/code'
import { prefixed } from '../syntax/names'
import {
  annotationOf,
  bare,
  isCallback,
  isHookCall,
  isMember,
  keyOf,
  typeArgumentsOf,
  valueOf,
  type Call,
} from '../syntax/nodes'
import { declaratorOf } from '../syntax/statements'
import { mark, variableOf } from '../syntax/variable'
import { clone, contains, inherit } from '../syntax/walk'
import { Members } from './options/members'
import type { Source } from './project/source'
import type { Unit } from './unit'
import { vueCall } from './vue-names'

const isMadeReactive = (node: t.Node | undefined): boolean =>
  /^(ref|computed)$/.test(vueCall(node) ?? '')

/** The object in `const state = reactive({ … })`, if each of its keys is written out. */
export function fieldsOfReactive(node: t.Statement | undefined): t.ObjectExpression | undefined {
  const { id, init } = declaratorOf(node) ?? {}
  const fields =
    t.isIdentifier(id) && vueCall(init) === 'reactive'
      ? bare((bare(init) as Call).arguments[0])
      : undefined
  return t.isObjectExpression(fields) &&
    fields.properties.every((item) => keyOf(item) && !t.isObjectMethod(item, { kind: 'set' }))
    ? fields
    : undefined
}

export function spreadReactive(node: t.Statement, source: Source): Members {
  const { id, init } = declaratorOf(node)!
  const owner = variableOf(id)!
  const type = typeArgumentsOf(bare(init) as Call)[0] ?? annotationOf(id)
  const members = new Members(source, () => undefined)
  for (const item of fieldsOfReactive(node)!.properties as t.ObjectProperty[]) {
    const [key, value, alone] = [keyOf(item)!, valueOf(item), t.objectExpression([item])]
    if (t.isObjectMethod(item, { kind: 'get' })) members.readComputed(alone)
    else if (isCallback(value)) members.readMethods(alone)
    else if (isMadeReactive(value))
      members.body.push(inherit(statement`const ${members.declare(key, true)} = ${value}`, item))
    else if (
      variableOf(value) &&
      source.program.body.some((next) =>
        contains(
          next,
          (inner) =>
            t.isVariableDeclarator(inner) &&
            variableOf(inner.id) === variableOf(value) &&
            isMadeReactive(inner.init ?? undefined),
        ),
      )
    )
      members.adopt(key, variableOf(value)!)
    else
      members.readState(
        alone,
        () => type && t.tsIndexedAccessType(clone(type), t.tsLiteralType(t.stringLiteral(key))),
      )
    members.variables.get(key)!.fallback ??= variableOf(value)
      ? undefined
      : prefixed(owner.name, key)
  }
  owner.member = (key, place) => {
    const read = members.instance.member!(key, place)
    // A template opens no `.value` unless it is marked as a ref's.
    if (isMember(read)) mark(read.object, 'bareRef')
    return read
  }
  return members
}

/** Plain data stays one object. One that holds more could not be copied, and a composable's result need not be. */
export function spellOutReactive(node: t.Statement, { source }: Unit): t.Statement[] {
  const declarator = declaratorOf(node)
  const [given] =
    vueCall(declarator?.init) === 'reactive' ? (bare(declarator!.init) as Call).arguments : []
  if (
    isHookCall(given) &&
    !vueCall(given) &&
    source.declared(variableOf((given as Call).callee)) &&
    variableOf(declarator!.id)
  ) {
    variableOf(declarator!.id)!.opensRefs = true
    declarator!.init = given as Call
  }
  const holdsMore = (item: t.Node) =>
    t.isObjectMethod(item)
      ? item.kind === 'get' || contains(item, t.isThisExpression)
      : isMadeReactive((item as t.ObjectProperty).value) ||
        variableOf((item as t.ObjectProperty).value)?.isRef
  return fieldsOfReactive(node)?.properties.some(holdsMore)
    ? spreadReactive(node, source).body
    : [node]
}
