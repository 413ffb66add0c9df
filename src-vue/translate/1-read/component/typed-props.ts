import * as t from '@babel/types'
import { annotationOf, keyOf } from '../../syntax/nodes'
import { findAll } from '../../syntax/walk'
import { membersOf, referenceOf } from '../declared-types'
import type { Component } from './component'
import type { Entry } from './signature'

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
