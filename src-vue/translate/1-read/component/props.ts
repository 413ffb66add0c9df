import * as t from '@babel/types'
import { expression, tsType } from '../../syntax/code'
import {
  bare,
  globalName,
  isCallback,
  keyOf,
  methodCall,
  optionOf,
  resultOf,
  textOf,
  valueOf,
} from '../../syntax/nodes'
import { Tree } from '../../syntax/tree'
import { use, variableOf } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'
import { referenceOf } from '../declared-types'
import type { Component } from './component'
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
  // `() => {}` is often meant as an empty object, and gives nothing.
  if (isFactory && t.isBlockStatement(value.body) && value.body.body.length === 0) return
  entry.initial = isFactory ? (resultOf(value) ?? expression`${value}()`) : value
}

/** The object or array that a name stands for, if this file declares it. */
function literalOf(node: t.Node | undefined, { source }: Component): t.Node | undefined {
  const value = bare(node)
  return t.isIdentifier(value)
    ? bare(new Tree(source.program).declarator(variableOf(value))?.init ?? undefined)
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
