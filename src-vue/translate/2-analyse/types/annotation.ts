import * as t from '@babel/types'
import { annotate, keyNode, tsType } from '../../syntax/code'
import { annotationOf, isCall, keyOf, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { returnedBy } from '../../syntax/statements'
import { may, without, type Kind, type Type } from '../../syntax/type'
import { clone } from '../../syntax/walk'
import type { Types } from './infer'

/** A type for code whose author wrote none. What is not known is `any`, as it was. */
export function toAnnotation(
  type: Type | undefined,
  absent: 'null' | 'undefined' = 'null',
): t.TSType {
  if (!type || may(type, 'unknown', 'instance') || without(type, 'null').kinds.length === 0)
    return t.tsAnyKeyword()
  const element = () => toAnnotation(type.element)
  const print = (kind: Kind): t.TSType => {
    switch (kind) {
      case 'string':
        return t.tsStringKeyword()
      case 'number':
        return t.tsNumberKeyword()
      case 'boolean':
        return t.tsBooleanKeyword()
      case 'array':
        return t.tsArrayType(element())
      case 'set':
        return tsType`Set<${element()}>`
      case 'map':
        return tsType`Map<any, ${element()}>`
      case 'function':
        return tsType`(...args: any[]) => any`
      case 'null':
        return absent === 'null' ? t.tsNullKeyword() : t.tsUndefinedKeyword()
    }
    const fields = Object.entries(type.fields ?? {})
    if (fields.length === 0 || type.fields!['']) return tsType`Record<string, ${element()}>`
    return t.tsTypeLiteral(
      fields.map(([key, field]) =>
        t.tsPropertySignature(keyNode(key), t.tsTypeAnnotation(toAnnotation(field))),
      ),
    )
  }
  const kinds = [...without(type, 'null').kinds, ...(may(type, 'null') ? ['null' as const] : [])]
  return kinds.length === 1 ? print(kinds[0]!) : t.tsUnionType(kinds.map(print))
}

export function typeQuery(node: t.Expression): t.TSType {
  if (t.isIdentifier(node)) return t.tsTypeQuery(clone(node))
  const key = keyOf(node)
  return key && t.isMemberExpression(node) && t.isIdentifier(rootOf(node))
    ? t.tsIndexedAccessType(
        t.tsParenthesizedType(typeQuery(node.object as t.Expression)),
        t.tsLiteralType(t.stringLiteral(key)),
      )
    : t.tsNeverKeyword()
}

/** A function's type, from what its author wrote and what can be worked out. */
export function typeOfFunction(target: t.Function, types: Types): t.TSType {
  const parameters = target.params.map((parameter, index) => {
    const isDefaulted = t.isAssignmentPattern(parameter)
    const written = annotationOf(parameter)
    const type = written
      ? clone(written)
      : isDefaulted
        ? toAnnotation(types.of(parameter.right))
        : undefined
    const inner = isDefaulted
      ? parameter.left
      : t.isRestElement(parameter)
        ? parameter.argument
        : parameter
    const id = t.identifier(t.isIdentifier(inner) ? inner.name : `value${index || ''}`)
    if (t.isRestElement(parameter)) return annotate(t.restElement(id), type ?? tsType`any[]`)
    return Object.assign(annotate(id, type ?? t.tsAnyKeyword()), {
      optional: isDefaulted || t.isIdentifier(parameter, { optional: true }),
    })
  })
  const result = types.result(target)
  // A short arrow that ends in a call or an assignment is there for what it does.
  const isForEffect =
    !t.isBlockStatement(target.body) &&
    (mutationAt(target.body) || (isCall(target.body) && may(result, 'unknown')))
  const value =
    isForEffect || !returnedBy(target).some(Boolean) ? t.tsVoidKeyword() : toAnnotation(result)
  const written = t.isTSTypeAnnotation(target.returnType)
    ? clone(target.returnType.typeAnnotation)
    : undefined
  return t.tsFunctionType(
    null,
    parameters,
    t.tsTypeAnnotation(written ?? (target.async ? tsType`Promise<${value}>` : value)),
  )
}
