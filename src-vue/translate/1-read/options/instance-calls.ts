// Before: this.$watch('a', run), this[name] = value, and Object.assign(this.$data, this.$options.data()).
// After: the same in terms of members that are named.
import * as t from '@babel/types'
import { expression, member, property, statement } from '../../syntax/code'
import { freshCopy } from '../../syntax/copy'
import {
  globalName,
  isCall,
  isMember,
  keyOf,
  methodCall,
  textOf,
  type Call,
  type Member,
} from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { declaratorOf, expressionOf, variablesOf } from '../../syntax/statements'
import { use, variableOf } from '../../syntax/variable'
import { at, clone, contains, findAll, rewrite, walk } from '../../syntax/walk'
import type { Source } from '../project/source'
import { vueCall, vueFunction } from '../vue-names'
import type { Members } from './members'
import { valueOfRef } from './this'

function spellOutWatchCalls(root: t.Node, members: Members): void {
  for (const call of findAll(root, isCall)) {
    const { object, name, args = [] } = methodCall(call) ?? {}
    if (name !== '$watch' || variableOf(object) !== members.instance) continue
    const path = textOf(args[0])?.split('.').reduce<t.Expression>(member, use(members.instance))
    call.callee = use(vueFunction('watch'))
    call.arguments = args.map((arg, index) =>
      index === 0 && path ? at(expression`() => ${path}`, arg) : members.bound(arg),
    )
  }
}

function spellOutResets(root: t.Node, members: Members, data: t.Statement[]): void {
  const isReset = (call: t.Node | undefined) =>
    isCall(call) &&
    globalName(call.callee) === 'Object.assign' &&
    keyOf(call.arguments[0]) === '$data' &&
    contains(call.arguments[1] ?? call, (node) => keyOf(node) === '$options')
  const resets = () =>
    data.flatMap((node) => {
      const { id, init } = declaratorOf(node) ?? {}
      return vueCall(init) === 'ref'
        ? statement`${valueOfRef(variableOf(id)!)} = ${clone((init as Call).arguments[0]!)}`
        : []
    })
  walk(root, (node) => {
    if (t.isBlockStatement(node))
      node.body = node.body.flatMap((next) =>
        isReset(expressionOf(next)) && members.variables.size > 0
          ? resets().map((reset) => at(reset, next))
          : next,
      )
  })
}

/** `this.$data.name` is `this.name`, and all of it, where it is only read, is an object of each. */
function spellOutData(root: t.Node, members: Members, data: t.Statement[]): void {
  const isData = (node: t.Node) =>
    isMember(node) && variableOf(node.object) === members.instance && keyOf(node) === '$data'
  const keys = [...members.variables]
    .filter(([, variable]) => data.some((node) => variablesOf(node).includes(variable)))
    .map(([key]) => key)
  rewrite(root, (node, parent) => {
    if (!isData(node) || (parent && mutationAt(parent)?.target === node)) return undefined
    return isMember(parent) && parent.object === node
      ? use(members.instance)
      : t.objectExpression(keys.map((key) => property(key, member(members.instance, key))))
  })
}

/** A name that is worked out is taken to be one of those that the file spells out somewhere. */
function spellOutLookups(root: t.Node, members: Members, text: string): void {
  const isLookup = (node: t.Node | null | undefined): node is Member =>
    isMember(node) && variableOf(node.object) === members.instance && keyOf(node) === undefined
  const keys = [...members.variables.keys()].filter((key) =>
    new RegExp(
      `['"\`]${key.replaceAll('$', '\\$')}['"\`](?<!(@[\\w.-]+|:[\\w-]+|v-[\\w:.-]+)="\\w+")`,
    ).test(text),
  )
  if (keys.length === 0 || !contains(root, isLookup)) return
  const own = (key: string) => member(members.instance, key)
  const read = ({ property: key }: Member) =>
    expression`${t.objectExpression(keys.map((name) => property(name, own(name))))}[${clone(key)}]`

  function write(node: t.Node | undefined): t.Statement | undefined {
    const { target, isMethod } = (node && mutationAt(node)) ?? {}
    if (
      isMethod ||
      !isLookup(target) ||
      t.isUnaryExpression(node) ||
      !(t.isIdentifier(target.property) || isMember(target.property))
    )
      return undefined
    const writeTo = (key: string) =>
      ({
        ...clone(node!),
        [t.isUpdateExpression(node) ? 'argument' : 'left']: own(key),
      }) as t.Expression
    return keys
      .filter((key) => members.isRef(members.variables.get(key)!))
      .reduceRight<t.Statement | undefined>(
        (otherwise, key) =>
          t.ifStatement(
            expression`${clone(target.property)} === ${t.stringLiteral(key)}`,
            freshCopy(t.expressionStatement(writeTo(key))),
            otherwise,
          ),
        undefined,
      )
  }
  rewrite(root, (node) => write(expressionOf(node)))
  const written = new Set(
    findAll(root, mutationAt).flatMap((node) => findAll(mutationAt(node)!.target, isLookup)),
  )
  rewrite(root, (node) => (isLookup(node) && !written.has(node) ? read(node) : undefined))
}

/** `data` holds the statements that the `data` option became. */
export function spellOutInstanceCalls(
  members: Members,
  data: t.Statement[],
  { project, path }: Source,
): void {
  const root = t.blockStatement(members.body)
  spellOutWatchCalls(root, members)
  spellOutResets(root, members, data)
  spellOutData(root, members, data)
  spellOutLookups(root, members, project.files[path]!)
  members.body.splice(0, Infinity, ...root.body)
}
