import * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import { DYNAMIC_SLOTS } from '../../1-read/component/contract'
import { callbackType } from '../../1-read/component/emits'
import type { Entry } from '../../1-read/component/signature'
import type { Survey } from '../../2-analyse/survey'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { annotate, keyNode, namedType, property, statement, tsType } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isCall, keyOf, variablesIn } from '../../syntax/nodes'
import { isPrimitive, union } from '../../syntax/type'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, clone, contains } from '../../syntax/walk'
import { useReactEventTypes } from '../template/event-types'

/** Props that an element has too, with another type. */
const DOM_PROPS =
  /^(on[A-Z]|(value|defaultValue|checked|children|title|size|type|color|id|name|width|height|role|content|placeholder|min|max|step|rows|form|list|open|prefix|style|href|src)$)/

/** A callback's type, from how it is called. This must see the calls before state is lowered. */
export function inferCallbackTypes({ signature }: Component, { tree, types }: Survey): void {
  for (const entry of signature.all('event').filter(({ type }) => !type)) {
    const calls = tree
      .uses(entry.variable)
      .map((node) => tree.parent(node))
      .filter(isCall)
    const length = Math.max(0, ...calls.map((call) => call.arguments.length))
    const names = new Set<string>()
    entry.type = callbackType(
      Array.from({ length }, (_, index) => {
        const args = calls.map((call) => call.arguments[index])
        const type = union(...args.flatMap((arg) => (arg ? types.of(arg) : [])))
        const hint = variableOf(args[0])?.name ?? keyOf(args[0]) ?? 'value'
        const name = names.has(hint) || !t.isValidIdentifier(hint) ? `value${index + 1}` : hint
        names.add(name)
        return Object.assign(
          annotate(t.identifier(name), isPrimitive(type) ? toAnnotation(type) : t.tsAnyKeyword()),
          { optional: args.includes(undefined) },
        )
      }),
    )
  }
}

function typeOf(entry: Entry, { source }: Component): t.TSType {
  if (entry.kind !== 'slot')
    return (
      entry.type ?? (entry.kind === 'event' ? tsType`(...args: any[]) => void` : t.tsAnyKeyword())
    )
  const node = source.imports.type('react', 'ReactNode')
  const type = entry.isScoped ? tsType`(props: ${entry.type ?? t.tsAnyKeyword()}) => ${node}` : node
  return entry.vueName === DYNAMIC_SLOTS ? tsType`Partial<Record<string, ${type}>>` : type
}

const omit = (type: t.TSType, names: string[]): t.TSType =>
  names.length === 0
    ? type
    : namedType(
        'Omit',
        type,
        t.tsUnionType(names.map((name) => t.tsLiteralType(t.stringLiteral(name)))),
      )

function declarePropsType(component: Component): t.TSType {
  const { signature, source, unit } = component
  const entries = signature.all()
  const renamed = entries.filter(
    ({ isInherited, name, vueName }) => isInherited && name !== vueName,
  )
  for (const entry of renamed) {
    entry.type = t.tsIndexedAccessType(
      clone(signature.bases[0] ?? t.tsAnyKeyword()),
      t.tsLiteralType(t.stringLiteral(entry.vueName)),
    )
    entry.isInherited = false
  }
  const bases = signature.bases.map((base) =>
    omit(
      base,
      renamed.map(({ vueName }) => vueName),
    ),
  )
  const target = signature.rest?.target
  const clashes = entries.filter(
    ({ kind, name, isScoped }) =>
      DOM_PROPS.test(name) && kind !== 'attribute' && (name !== 'children' || isScoped),
  )
  if (target)
    bases.push(
      omit(
        target,
        clashes.map(({ name }) => name),
      ),
    )

  const members: t.TSTypeElement[] = entries
    .filter(
      ({ isInherited, kind, name }) =>
        !isInherited && !(kind === 'attribute' && target && name !== 'ref'),
    )
    .map((entry) => {
      const member = t.tsPropertySignature(
        keyNode(entry.name),
        t.tsTypeAnnotation(useReactEventTypes(typeOf(entry, component), entry.kind === 'event')),
      )
      return Object.assign(member, {
        optional: !entry.isRequired || entry.initial !== undefined,
        leadingComments: entry.origin?.leadingComments,
        loc: entry.origin?.loc,
      })
    })
  if (signature.rest && !target)
    members.push(...(tsType`{ [attribute: string]: any }` as t.TSTypeLiteral).members)
  if (members.length === 0 && bases.length === 1) return bases[0]!

  const generics = t.isTSTypeParameterDeclaration(unit.node.typeParameters)
    ? clone(unit.node.typeParameters)
    : null
  const isTaken =
    (!signature.declaration &&
      contains(source.program, (node) => t.isIdentifier(node, { name: signature.typeName }))) ||
    bases.some((base) =>
      contains(base, (node) => t.isIdentifier(node, { name: signature.typeName })),
    )
  const id = t.identifier(isTaken ? `${component.name}OwnProps` : signature.typeName)
  const heritage = bases.flatMap((base) =>
    t.isTSTypeReference(base)
      ? t.tsExpressionWithTypeArguments(base.typeName, base.typeParameters)
      : [],
  )
  const declaration =
    heritage.length === bases.length
      ? t.tsInterfaceDeclaration(id, generics, heritage, t.tsInterfaceBody(members))
      : t.tsTypeAliasDeclaration(
          id,
          generics,
          t.tsIntersectionType([...bases, t.tsTypeLiteral(members)]),
        )
  declaration.leadingComments = signature.declaration?.leadingComments
  unit.hoist(at(declaration, signature.declaration ?? entries[0]?.origin ?? unit.node))
  return namedType(id.name, ...(generics?.params.map(({ name }) => namedType(name)) ?? []))
}

/** Writes the function's parameter and its type. */
export function declareParameters(component: Component): void {
  const { signature, unit } = component
  if (signature.all().length === 0 && !signature.rest) return
  const used = new Set(variablesIn(unit.block))
  // An unused prop must still be kept out of the rest.
  const taken = signature.all().filter(({ variable }) => used.has(variable) || signature.rest)
  const items: t.ObjectPattern['properties'] = taken.map(({ name, variable, initial, origin }) => {
    let value = initial
    if (
      value &&
      unit.effects.length > 0 &&
      (t.isObjectExpression(value) || t.isArrayExpression(value))
    ) {
      // A new object at each render would look like a change.
      const constant = invent(prefixed('default', name))
      const { type, isInherited } = signature.all().find((entry) => entry.name === name)!
      unit.hoist(
        at(
          statement`const ${annotate(use(constant), type && !isInherited && !unit.node.typeParameters ? clone(type) : undefined)} = ${value}`,
          value,
        ),
      )
      value = use(constant)
    }
    return at(
      property(name, value ? t.assignmentPattern(use(variable), value) : variable),
      origin ?? unit.node,
    )
  })
  const whole = signature.rest?.variable ?? invent('_props')
  if (signature.rest && items.length > 0) items.push(t.restElement(use(whole)))
  else if (whole.name === 'rest') whole.name = 'props'
  const pattern = items.length > 0 ? t.objectPattern(items) : use(whole)
  unit.node.params = [annotate(pattern, declarePropsType(component))]
}
