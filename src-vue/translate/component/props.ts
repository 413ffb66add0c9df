import * as t from '@babel/types'
import { expression, tsType } from '../syntax/code'
import {
  annotationOf,
  bare,
  globalName,
  isCallback,
  keyOf,
  methodCall,
  optionOf,
  resultOf,
  textOf,
  valueOf,
} from '../syntax/nodes'
import { resolveNames } from '../syntax/scope'
import { use, variableOf } from '../syntax/variable'
import { clone, findAll } from '../syntax/walk'
import { declaredType, membersOf, referenceOf } from '../types/declared'
import { toAnnotation } from '../types/print'
import { BOOLEAN, is, may, NULL, union, without } from '../types/type'
import type { Component } from './component'
import { passedTypes } from './contract'
import type { Entry } from './signature'

function runtimeType(node: t.Node | null | undefined): t.TSType | undefined {
  if (t.isTSAsExpression(node)) {
    const cast = node.typeAnnotation
    return t.isTSFunctionType(cast)
      ? cast.typeAnnotation?.typeAnnotation
      : (referenceOf(cast)?.args[0] ?? runtimeType(node.expression))
  }
  if (t.isArrayExpression(node))
    return t.tsUnionType(node.elements.map((element) => runtimeType(element) ?? t.tsNullKeyword()))
  if (!t.isIdentifier(node)) return undefined
  const builtIn: Record<string, () => t.TSType> = {
    String: t.tsStringKeyword,
    Number: t.tsNumberKeyword,
    Boolean: t.tsBooleanKeyword,
    Array: () => tsType`any[]`,
    Object: () => tsType`Record<string, any>`,
    Function: () => tsType`(...args: any[]) => any`,
  }
  return builtIn[node.name]?.() ?? t.tsTypeReference(t.identifier(node.name))
}

/** Reads `String`, `[String, Number]` or `{ type, default, required }`. */
export function readRuntimeProp(entry: Entry, value: t.Node | undefined): void {
  const hasOptions = t.isObjectExpression(bare(value))
  entry.type ??= runtimeType(hasOptions ? optionOf(value, 'type') : value)
  if (!hasOptions) return
  entry.isRequired = t.isBooleanLiteral(optionOf(value, 'required'), { value: true })
  setDefault(entry, optionOf(value, 'default'))
  const validator = optionOf(value, 'validator')
  const choices =
    validator && findAll(validator, (node) => t.isArrayExpression(methodCall(node)?.object))[0]
  entry.example = (methodCall(choices)?.object as t.ArrayExpression | undefined)?.elements[0] as
    t.Expression | undefined
}

export function setDefault(entry: Entry, value: t.Expression | undefined): void {
  if (!value || globalName(value) === 'undefined') {
    // An explicit `undefined` turns off the `false` that a missing Boolean gets.
    if (value) entry.initial = value
    return
  }
  const isFactory = isCallback(value) && !t.isTSFunctionType(entry.type)
  entry.initial = isFactory ? (resultOf(value) ?? expression`${value}()`) : value
}

/** The object or array that a name stands for, if this file declares it. */
function literalOf(node: t.Node | undefined, { unit }: Component): t.Node | undefined {
  const value = bare(node)
  return t.isIdentifier(value)
    ? bare(unit.survey().tree.declarator(variableOf(value))?.init ?? undefined)
    : value
}

export function declareRuntimeProps(component: Component, given: t.Node): void {
  const { signature, source } = component
  const list = literalOf(given, component)
  const entries = t.isArrayExpression(list)
    ? list.elements
    : t.isObjectExpression(list)
      ? list.properties
      : [given]
  for (const item of entries) {
    const name = t.isArrayExpression(list) ? textOf(item) : keyOf(item)
    if (name === undefined) {
      signature.isOpen = true
      source.manual(
        item ?? given,
        'These props are declared elsewhere: add their types and defaults here.',
        'props',
        'defineProps',
      )
    } else {
      const entry = signature.ensure('prop', name, { origin: item! })
      if (t.isObjectProperty(item)) readRuntimeProp(entry, valueOf(item))
    }
  }
}

/** Removes a type that this file declares only for a macro, and gives it. */
export function takeLocalType(type: t.TSType, { source }: Component): t.Node | undefined {
  const name = referenceOf(type)?.name
  const { body } = source.program
  const declaration = body.find(
    (node) =>
      (t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node)) &&
      node.id.name === name,
  )
  if (!declaration || findAll(source.program, (node) => t.isIdentifier(node, { name })).length > 2)
    return undefined
  body.splice(body.indexOf(declaration), 1)
  return declaration
}

export function declareTypedProps(component: Component, type: t.TSType): void {
  const { signature, source } = component
  const members = membersOf(type, source)
  const isSimple = (node?: t.Node) =>
    t.isTSInterfaceDeclaration(node) ||
    (t.isTSTypeAliasDeclaration(node) && t.isTSTypeLiteral(node.typeAnnotation))
  const named = source.program.body.find(
    (node) =>
      isSimple(node) &&
      (node as t.TSInterfaceDeclaration).id.name === referenceOf(type)?.name &&
      !(node as t.TSInterfaceDeclaration).typeParameters,
  )
  const local = named && takeLocalType(type, component)
  const literal = t.isTSTypeAliasDeclaration(local) ? local.typeAnnotation : type
  const own = t.isTSInterfaceDeclaration(local)
    ? local.body.body
    : t.isTSTypeLiteral(literal)
      ? literal.members
      : []

  if (local) Object.assign(signature, { declaration: local, typeName: referenceOf(type)!.name })
  if (t.isTSInterfaceDeclaration(local))
    signature.bases.push(
      ...(local.extends ?? []).map(({ expression: name, typeParameters }) =>
        t.tsTypeReference(name, typeParameters),
      ),
    )
  else if (!t.isTSTypeLiteral(literal)) signature.bases.push(type)
  if (!members) {
    signature.isOpen = true
    source.manual(
      type,
      'This type is in a file that was not given, so its Boolean props do not default to `false` as they did.',
      'props',
      'defineProps',
    )
  }

  const describe = (member: t.TSTypeElement): Partial<Entry> => ({
    type: t.isTSMethodSignature(member)
      ? t.tsFunctionType(member.typeParameters, member.parameters, member.typeAnnotation)
      : annotationOf(member),
    isRequired: !('optional' in member && member.optional),
    origin: member,
  })
  const ownNames = own.map(keyOf)
  for (const { node, scope } of members ?? []) {
    if (keyOf(node) && !ownNames.includes(keyOf(node)))
      signature.ensure('prop', keyOf(node)!, {
        ...describe(node),
        origin: type,
        scope,
        isInherited: true,
      })
  }
  for (const member of own)
    if (keyOf(member)) signature.ensure('prop', keyOf(member)!, describe(member))
}

/** `const { size = 1 } = defineProps()` stays reactive in Vue, and is how React does it. */
export function destructureProps(component: Component, pattern: t.ObjectPattern): void {
  const { signature, source } = component
  const listed: Entry[] = []
  for (const item of pattern.properties) {
    if (t.isRestElement(item)) {
      const others = () => signature.all('prop').filter((entry) => !listed.includes(entry))
      variableOf(item.argument)!.alias = () =>
        t.objectExpression(
          others().map(({ vueName, variable }) =>
            t.objectProperty(t.identifier(vueName), use(variable)),
          ),
        )
      continue
    }
    const target = t.isAssignmentPattern(item.value) ? item.value.left : item.value
    const entry = signature.ensure('prop', keyOf(item) ?? '', { isInherited: true })
    listed.push(entry)
    if (t.isAssignmentPattern(item.value)) entry.initial = item.value.right
    if (!t.isIdentifier(target))
      source.manual(
        item,
        'Take this prop whole, and read its parts in the function.',
        'props',
        'defineProps',
      )
    else variableOf(target)!.alias = () => use(entry.variable)
  }
}

/** Settles each prop's type, and what it is when a parent leaves it out. */
export function settleProps(component: Component): void {
  const { signature, source } = component
  for (const entry of signature.all('prop')) {
    const { variable, vueName, isRequired } = entry
    let type = declaredType(entry.type, entry.scope ?? source)
    entry.isBoolean = may(type, 'boolean')
    const isVague = is(type, 'unknown') || (type.element && is(type.element, 'unknown'))
    const passed =
      isVague && !source.isTyped
        ? passedTypes.get(source.project.facts, `${source.path} ${vueName}`)
        : []
    if (passed.length > 0)
      type = is(type, 'unknown') ? union(...passed) : { ...union(...passed), kinds: type.kinds }
    entry.type ??=
      passed.length > 0 && is(type, 'string', 'number', 'boolean') ? toAnnotation(type) : undefined

    if (entry.isBoolean && !entry.initial && !isRequired) {
      entry.initial = t.booleanLiteral(false)
      source.explain(
        entry.origin ?? 1,
        'Vue makes a missing Boolean prop `false`; React needs the default written out.',
        'props',
        'defineProps',
      )
    }
    if (globalName(entry.initial) === 'undefined') entry.initial = undefined
    if (t.isNullLiteral(entry.initial) && entry.type && !type.hasNull && !entry.isInherited)
      entry.type = t.tsUnionType([entry.type, t.tsNullKeyword()])
    if (entry.initial) resolveNames((entry.initial = clone(entry.initial)))
    const mayBeMissing = t.isNullLiteral(entry.initial) || (!entry.initial && !isRequired)
    variable.type = mayBeMissing
      ? union(type, { ...NULL, hasNull: t.isNullLiteral(entry.initial) })
      : t.isBooleanLiteral(entry.initial)
        ? union(without(type, 'unknown'), BOOLEAN)
        : type

    variable.writer ??= (write) => {
      if (!write.extra?.inPlace || !component.usage.includes('parent')) return undefined
      signature.changes.add(vueName)
      const callback = signature.ensure('event', `update:${vueName}`, {
        type: entry.isInherited
          ? undefined
          : tsType`(value: ${clone(entry.type ?? t.tsAnyKeyword())}) => void`,
      })
      source.explain(
        write,
        `A prop belongs to the parent, so the changed copy goes up through \`${callback.name}\`.`,
        'lifting-state',
        'defineProps',
      )
      return (value) => expression`${callback.variable}?.(${value})`
    }
  }
}
