import { generate } from '@babel/generator'
import * as t from '@babel/types'
import { lookUp, membersOf, referenceOf, type TypeScope } from '../../1-read/declared-types'
import { capitalize, hyphenate } from '../../syntax/names'
import { annotationOf, keyOf } from '../../syntax/nodes'

const MAX_DEPTH = 4

/** How the component reads a value whose type says nothing: the fields of it, or of its items. */
export interface Hints {
  isList: boolean
  fields: Map<string, Hints>
  item?: Hints
}

export const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`
const keyText = (key: string): string => (t.isValidIdentifier(key, false) ? key : quote(key))
const objectOf = (entries: string[][]): string =>
  `{ ${entries.map(([key, value]) => `${keyText(key!)}: ${value}`).join(', ')} }`

function text(name: string, serial: number): string {
  if (/email/i.test(name)) return quote(`person${serial || ''}@example.com`)
  if (/(url|href|src|link)$/i.test(name)) return quote(`#${name}${serial || ''}`)
  if (/colou?r$/i.test(name)) return quote(['teal', 'tomato', 'navy'][serial % 3]!)
  if (/date$|At$/.test(name)) return quote(`2024-03-0${serial + 1}`)
  const words = name === 'modelValue' ? 'Text' : capitalize(hyphenate(name).replaceAll('-', ' '))
  return quote(serial ? `${words} ${serial}` : words)
}

const number = (name: string, serial: number): string =>
  String(
    serial || (/^min/.test(name) ? 0 : /^(max|total)/.test(name) ? 10 : /^step/.test(name) ? 1 : 3),
  )
const listOf = (item: (serial: number) => string, depth: number): string =>
  depth > 2
    ? '[]'
    : `[${[1, 2, 3]
        .slice(0, depth > 0 ? 2 : 3)
        .map(item)
        .join(', ')}]`
const singular = (name: string): string => name.replace(/ies$/, 'y').replace(/s$/, '')

/** With no type to go by, a value is what its name and its use suggest. */
function guess(
  name: string,
  hints: Hints | undefined,
  serial: number,
  depth: number,
  isObject = false,
): string {
  if (hints?.isList && !isObject)
    return listOf((next) => guess(singular(name), hints.item, next, depth + 1), depth)
  if (isObject || hints?.fields.size)
    return objectOf(
      [...(hints?.fields ?? [])].map(([key, inner]) => [key, guess(key, inner, serial, depth + 1)]),
    )
  if (/^(is|has|can|show)[A-Z]|^(done|completed|checked|active|disabled|open|selected)$/.test(name))
    return String(serial === 2)
  return /^id$|Id$|count|price|total|amount|quantity|age$|size|index|^(min|max|step)/i.test(name)
    ? number(name, serial)
    : text(name, serial)
}

/** Code for a value of a type. `serial` makes the items of a list differ. */
export function sampleOf(
  type: t.Node | undefined,
  name: string,
  scope: TypeScope,
  hints?: Hints,
  serial = 0,
  depth = 0,
): string {
  const again = (next: t.Node | undefined, where = scope) =>
    sampleOf(next, name, where, hints, serial, depth + 0.01)
  const list = (element: t.Node | undefined) =>
    listOf(
      (next) => sampleOf(element, singular(name), scope, hints?.item, next, depth + 1),
      Math.floor(depth),
    )
  if (depth > MAX_DEPTH || depth % 1 > 0.2) return 'null'
  switch (type?.type) {
    case 'TSStringKeyword':
    case 'TSTemplateLiteralType':
      return text(name, serial)
    case 'TSNumberKeyword':
      return number(name, serial)
    case 'TSBooleanKeyword':
      return String(serial === 2)
    case 'TSNullKeyword':
      return 'null'
    case 'TSLiteralType':
      return generate(type.literal).code
    case 'TSFunctionType':
      return `() => ${t.isTSVoidKeyword(annotationOf(type)) ? '{}' : `(${again(annotationOf(type))})`}`
    case 'TSArrayType':
      return list(type.elementType)
    case 'TSTupleType':
      return `[${type.elementTypes.map((element, index) => sampleOf(t.isTSNamedTupleMember(element) ? element.elementType : element, name, scope, undefined, index + 1, depth + 1)).join(', ')}]`
    case 'TSUnionType': {
      const present = type.types.filter(
        (part) => !t.isTSNullKeyword(part) && !t.isTSUndefinedKeyword(part),
      )
      return again(
        present.every((part) => t.isTSLiteralType(part))
          ? present[Math.max(serial - 1, 0) % present.length]
          : present[0],
      )
    }
    case 'TSParenthesizedType':
    case 'TSTypeOperator':
      return again(type.typeAnnotation)
    case 'TSEnumDeclaration':
      return type.members[0]?.initializer ? generate(type.members[0].initializer).code : '0'
  }

  const { name: typeName = '', args = [] } = referenceOf(type) ?? {}
  if (/^(Readonly)?Array$/.test(typeName)) return list(args[0])
  if (typeName === 'Date') return `new Date(2024, 2, ${serial + 1})`
  if (typeName === 'Set') return `new Set(${list(args[0])})`
  if (typeName === 'Map') return 'new Map()'
  if (typeName === 'Record' && t.isTSAnyKeyword(args[1]))
    return guess(name, hints, serial, depth, true)
  if (typeName === 'Record')
    return objectOf(
      ['first', 'second'].map((key, index) => [
        key,
        sampleOf(args[1], key, scope, undefined, index + 1, depth + 1),
      ]),
    )
  const found = typeName ? lookUp(typeName, scope) : undefined
  if (found) return again(found.node, found.scope)
  const members = type && membersOf(type, scope)
  if (!members) return guess(name, hints, serial, depth)
  const wanted = members.filter(
    ({ node }) => keyOf(node) && (depth < 2 || !('optional' in node && node.optional)),
  )
  return objectOf(
    wanted.map(({ node, scope: where }) => [
      keyOf(node)!,
      t.isTSMethodSignature(node)
        ? '() => {}'
        : sampleOf(
            annotationOf(node),
            keyOf(node)!,
            where,
            hints?.fields.get(keyOf(node)!),
            serial,
            Math.floor(depth) + 1,
          ),
    ]),
  )
}
