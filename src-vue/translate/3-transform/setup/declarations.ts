import * as t from '@babel/types'
import { expandMembers } from '../../1-read/bundles'
import { referenceOf } from '../../1-read/declared-types'
import type { Source } from '../../1-read/project/source'
import { spellOutReactive } from '../../1-read/reactive-objects'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { expression, member, statement } from '../../syntax/code'
import {
  annotationOf,
  bare,
  isCall,
  isCallback,
  isHookCall,
  isMember,
  keyOf,
  leaves,
  mentions,
  rootOf,
  textOf,
  typeArgumentsOf,
  type Call,
} from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { invent, isReactive, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, inherit, rewrite } from '../../syntax/walk'
import { isPath } from '../effects/watch-sources'
import { declareComputed } from './computed'
import { unwrap } from './unwrap'

/** Takes a top-level `const id = call()`. It gives the statements to put there, or nothing to pass. */
export type Reader = (
  declarator: t.VariableDeclarator,
  call: Call,
  statement: t.Statement,
) => t.Statement[] | undefined

const CREATES_REF = /^(ref|shallowRef|reactive|computed)$/

function heldType(node: t.Node): t.TSType | undefined {
  const type = t.isTSAsExpression(node) ? node.typeAnnotation : annotationOf(node)
  const reference = referenceOf(type)
  return reference && /Ref$/.test(reference.name) ? reference.args[0] : type
}

function declareState(declarator: t.VariableDeclarator, call: Call, isRef: boolean): void {
  const { id, init } = declarator
  const annotation = typeArgumentsOf(call)[0] ?? heldType(id) ?? heldType(init!)
  const mayBeUndefined = annotation && call.arguments.length === 0
  Object.assign(variableOf(id)!, {
    role: 'state',
    isRef,
    annotation: mayBeUndefined ? t.tsUnionType([annotation, t.tsUndefinedKeyword()]) : annotation,
  })
  ;(id as t.Identifier).typeAnnotation = null
  declarator.init = (call.arguments[0] as t.Expression | undefined) ?? expression`undefined`
}

function linkTo(id: t.Node, owner: t.Node, key: string): void {
  const read = variableOf(owner)?.member?.(key, id) ?? member(owner, key)
  const value = isMember(read) && keyOf(read) === 'value' && key !== 'value' ? read.object : read
  Object.assign(variableOf(id)!, { isRef: true, alias: () => clone(value) })
}

/** `toRefs(state)` and `toRef(state, 'key')` give other names for the same values. */
function declareLinks(id: t.Node, call: Call, source: Source): boolean {
  const [given, key] = call.arguments
  if (!given || !(t.isIdentifier(given) || (isMember(given) && isPath(given)))) return false
  const expanded = t.isIdentifier(given) ? given : expandMembers(clone(given))
  const isPart = expanded !== given && !variableOf(expanded)?.member
  const owner = isPart ? unwrap(expanded, 'script') : expanded
  const root = variableOf(rootOf(owner))
  if (isPart && !isReactive(root)) return false
  if (isPart && (root!.askParents?.('ways').includes('replaced') ?? true))
    source.manual(
      call,
      'Vue’s refs stayed with the first object, even once it was replaced. In React they follow the new one.',
      'props',
      'toRefs',
    )
  if (vueCall(call) === 'toRef') {
    if (!t.isIdentifier(id)) return false
    if (textOf(key)) linkTo(id, owner, textOf(key)!)
    else if (!key && variableOf(owner)?.role)
      Object.assign(variableOf(id)!, { isRef: true, alias: () => clone(owner) })
    else return false
    return true
  }
  if (!t.isObjectPattern(id)) return false
  const entries = id.properties as t.ObjectProperty[]
  if (!entries.every((entry) => keyOf(entry) && t.isIdentifier(entry.value))) return false
  for (const entry of entries) linkTo(entry.value, owner, keyOf(entry)!)
  return true
}

/** Gives a name to each `computed()` or `ref()` written inside `provide()` or a returned object. */
function nameInlineRefs(node: t.Statement): t.Statement[] {
  const isShared =
    t.isReturnStatement(node) ||
    isHookCall(declaratorOf(node)?.init ?? expressionOf(node)) ||
    /^(provide|defineExpose)$/.test(vueCall(expressionOf(node)) ?? '')
  if (!isShared) return [node]
  const named: t.Statement[] = []
  rewrite(node, (next, parent) => {
    if (!CREATES_REF.test(vueCall(next) ?? '')) return undefined
    const label = keyOf(parent) ?? (isCall(parent) ? textOf(parent.arguments[0]) : undefined)
    const variable = invent(label && t.isValidIdentifier(label) ? label : 'value')
    named.push(at(statement`const ${variable} = ${next}`, next))
    return use(variable)
  })
  return [...named, node]
}

/** `const api = { count, add }` that is only returned or provided is written in that place. */
function inlineSharedObject(unit: Unit): void {
  const [, template = ''] =
    /<template([^]*)<\/template>/.exec(unit.source.project.files[unit.source.path]!) ?? []
  for (const node of [...unit.body]) {
    const { id, init } = declaratorOf(node) ?? {}
    if (!t.isIdentifier(id) || !t.isObjectExpression(init)) continue
    const [holder, other] = unit.body.filter(
      (next) => next !== node && mentions(next, variableOf(id)),
    )
    const call = expressionOf(holder)
    const given = t.isReturnStatement(holder)
      ? holder.argument
      : vueCall(call) === 'provide'
        ? (call as Call).arguments[1]
        : undefined
    if (
      other ||
      variableOf(given) !== variableOf(id) ||
      (!t.isReturnStatement(holder) && template.includes(id.name))
    )
      continue
    rewrite(holder!, (next) => (next === given ? init : undefined))
    unit.body = unit.body.filter((next) => next !== node)
  }
}

function oneByOne(node: t.Statement): t.Statement[] {
  if (t.isEmptyStatement(node)) return []
  if (!t.isVariableDeclaration(node) || node.declarations.length === 1) return nameInlineRefs(node)
  return node.declarations.map((declarator, index) => {
    const single = at(t.variableDeclaration(node.kind, [declarator]), declarator)
    return index === 0 ? inherit(single, node) : single
  })
}

/** `storeToRefs(useStore())` needs a name for what is inside. */
function nameInnerCall(node: t.Statement): t.Statement[] {
  const call = bare(declaratorOf(node)?.init)
  if (
    !isCall(call) ||
    !/^(toRefs|storeToRefs)$/.test(vueCall(call) ?? '') ||
    !isCall(call.arguments[0])
  )
    return [node]
  const owner = invent('state')
  const inner = at(statement`const ${owner} = ${call.arguments[0]}`, node)
  call.arguments[0] = use(owner)
  return [inner, node]
}

/** `const { rows } = shared` gives other names to a hook's members. A check that it is there has nothing left to check. */
function takesMembers(node: t.Statement): boolean {
  if (t.isIfStatement(node))
    return (
      t.isUnaryExpression(node.test) &&
      variableOf(node.test.argument)?.keys !== undefined &&
      leaves(node.consequent)
    )
  const { id, init } = declaratorOf(node) ?? {}
  const bundle = variableOf(bare(init))
  const isMemberOf = (item: t.Node) =>
    t.isObjectProperty(item) &&
    t.isIdentifier(item.value) &&
    bundle!.keys!.includes(keyOf(item) ?? '')
  if (!bundle?.keys || !t.isObjectPattern(id) || !id.properties.every(isMemberOf)) return false
  for (const item of id.properties as t.ObjectProperty[]) {
    const part = variableOf(bundle.member!(keyOf(item)!, item))!
    Object.assign(variableOf(item.value)!, { isRef: part.isRef, alias: () => use(part) })
  }
  return true
}

/** Gives each top-level variable that Vue's functions make its role. */
export function readDeclarations(unit: Unit, readers: Reader[]): void {
  const readCore: Reader = (declarator, call, node) => {
    const name = vueCall(call) ?? ''
    const variable: Variable | undefined = variableOf(declarator.id)
    if (variable && /^(shallow)?(ref|reactive)$/i.test(name)) {
      declareState(declarator, call, /ref$/i.test(name))
      return [node]
    }
    if (variable && (name === 'computed' || (name === 'toRef' && isCallback(call.arguments[0]))))
      return declareComputed(unit, declarator, call, node)
    if (/^(toRefs?|storeToRefs)$/.test(name) && declareLinks(declarator.id, call, unit.source))
      return []
    if (name === 'useId') {
      call.callee = use(unit.source.react('useId'))
      return [node]
    }
    return undefined
  }

  inlineSharedObject(unit)
  unit.body = unit.body
    .flatMap(oneByOne)
    .flatMap((node) => spellOutReactive(node, unit))
    .flatMap(nameInnerCall)
    .flatMap((node) => {
      const declarator = declaratorOf(node)
      const call = bare(declarator?.init)
      if (!declarator || !isCall(call)) return takesMembers(node) ? [] : node
      for (const read of [...readers, readCore]) {
        const replacement = read(declarator, call, node)
        if (replacement) return replacement
      }
      return node
    })
}
