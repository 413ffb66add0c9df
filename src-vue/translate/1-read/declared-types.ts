import * as t from '@babel/types'
import { annotationOf, keyOf, textOf } from '../syntax/nodes'
import {
  BOOLEAN,
  listOf,
  NULL,
  NUMBER,
  only,
  STRING,
  union,
  UNKNOWN,
  type Type,
} from '../syntax/type'
import type { Project } from './project/project'

/** The file whose names a TypeScript type uses. */
export interface TypeScope {
  project: Project
  path: string
}

export interface Scoped<T> {
  node: T
  scope: TypeScope
}

const MAX_DEPTH = 6
const WRAPPERS =
  /^(Ref|ShallowRef|ComputedRef|MaybeRef|MaybeRefOrGetter|Readonly|PropType|Reactive|UnwrapRef|NonNullable)$/

export function referenceOf(node: t.Node | null | undefined) {
  const name = t.isTSTypeReference(node)
    ? node.typeName
    : t.isTSExpressionWithTypeArguments(node)
      ? node.expression
      : undefined
  if (!t.isIdentifier(name)) return undefined
  return { name: name.name, args: (node as t.TSTypeReference).typeParameters?.params ?? [] }
}

/** What a type's name stands for: an interface, an enum, or the right side of an alias. */
export function lookUp(name: string, { project, path }: TypeScope): Scoped<t.Node> | undefined {
  const found = project.findDeclared(path, name)
  if (!found?.node) return undefined
  const node = t.isTSTypeAliasDeclaration(found.node) ? found.node.typeAnnotation : found.node
  return { node, scope: { project, path: found.path } }
}

export const literalsOf = (node: t.Node | undefined): string[] =>
  t.isTSUnionType(node)
    ? node.types.flatMap(literalsOf)
    : t.isTSLiteralType(node)
      ? [textOf(node.literal) ?? '']
      : []

/** The members of an object type, or nothing if any of them is out of sight. */
export function membersOf(
  node: t.Node,
  scope: TypeScope,
  depth = 0,
): Scoped<t.TSTypeElement>[] | undefined {
  const all = (parts: t.Node[]) => {
    const lists = parts.map((part) => membersOf(part, scope, depth + 1))
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined
  }
  if (depth > MAX_DEPTH) return undefined
  if (t.isTSTypeLiteral(node)) return node.members.map((member) => ({ node: member, scope }))
  if (t.isTSParenthesizedType(node)) return all([node.typeAnnotation])
  if (t.isTSIntersectionType(node)) return all(node.types)
  if (t.isTSInterfaceDeclaration(node))
    return all([...(node.extends ?? []), t.tsTypeLiteral(node.body.body)])

  const reference = referenceOf(node)
  if (!reference) return undefined
  const { name, args } = reference
  if (args[0] && /^(Partial|Required|Readonly|Pick|Omit)$/.test(name)) {
    const isListed = (member: t.Node) => literalsOf(args[1]).includes(keyOf(member) ?? '')
    return all([args[0]])
      ?.filter((member) => !args[1] || isListed(member.node) === (name === 'Pick'))
      .map((member) =>
        /^(Partial|Required)$/.test(name)
          ? { ...member, node: { ...member.node, optional: name === 'Partial' } }
          : member,
      )
  }
  const found = lookUp(name, scope)
  return found && membersOf(found.node, found.scope, depth + 1)
}

export function declaredType(node: t.Node | undefined, scope: TypeScope, depth = 0): Type {
  const inner = (next?: t.Node, where = scope) => declaredType(next, where, depth + 1)
  if (!node || depth > MAX_DEPTH) return UNKNOWN
  switch (node.type) {
    case 'TSStringKeyword':
    case 'TSTemplateLiteralType':
      return STRING
    case 'TSNumberKeyword':
      return NUMBER
    case 'TSBooleanKeyword':
      return BOOLEAN
    case 'TSNullKeyword':
      return { ...NULL, hasNull: true }
    case 'TSUndefinedKeyword':
      return NULL
    case 'TSLiteralType':
      return t.isBooleanLiteral(node.literal)
        ? BOOLEAN
        : t.isStringLiteral(node.literal) || t.isTemplateLiteral(node.literal)
          ? STRING
          : NUMBER
    case 'TSFunctionType':
      return { kinds: ['function'], element: inner(annotationOf(node)) }
    case 'TSArrayType':
      return listOf(inner(node.elementType))
    case 'TSTupleType':
      return listOf(union(...node.elementTypes.map((element) => inner(element))))
    case 'TSUnionType':
      if (node.types.some((part) => t.isTSAnyKeyword(part))) return UNKNOWN
      return union(...node.types.map((part) => declaredType(part, scope, depth)))
    case 'TSParenthesizedType':
      return inner(node.typeAnnotation)
    case 'TSTypeOperator':
      return node.operator === 'keyof' ? STRING : inner(node.typeAnnotation)
    case 'TSEnumDeclaration':
      return t.isStringLiteral(node.members[0]?.initializer) ? STRING : NUMBER
  }

  const { name = '', args = [] } = referenceOf(node) ?? {}
  if (WRAPPERS.test(name)) return inner(args[0])
  if (/^(Readonly)?Array$/.test(name)) return listOf(inner(args[0]))
  if (name === 'Set') return { kinds: ['set'], element: inner(args[0]) }
  if (name === 'Map') return { kinds: ['map'], element: inner(args[1]) }
  if (name === 'Record') return { kinds: ['object'], element: inner(args[1]) }
  if (/^(Date|Error|File|HTML\w*Element)$/.test(name)) return only('instance')
  const found = name ? lookUp(name, scope) : undefined
  if (found) return declaredType(found.node, found.scope, depth + 0.5)

  const members = membersOf(node, scope)
  if (!members) return UNKNOWN
  const fields = members.map(({ node: member, scope: where }) => {
    const type = t.isTSMethodSignature(member)
      ? only('function')
      : inner(annotationOf(member), where)
    return [
      keyOf(member) ?? '',
      'optional' in member && member.optional ? union(type, NULL) : type,
    ] as const
  })
  return { kinds: ['object'], fields: Object.fromEntries(fields) }
}
