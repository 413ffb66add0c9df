import * as t from '@babel/types'
import { arrow, expression, member, optional, statement } from '../../syntax/code'
import { isMember, keyOf, mentions } from '../../syntax/nodes'
import {
  attribute,
  directive,
  placeOf,
  type DirectiveNode,
  type ElementNode,
  type SimpleExpressionNode,
} from '../../syntax/template'
import { elementOf, fieldOf, may, NUMBER, seems, STRING, type Type } from '../../syntax/type'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, clone, contains } from '../../syntax/walk'
import { expressionFrom, mayBeMissing, valueFrom, withParameters, type Context } from './context'
import { withKey } from './keys'
import { remembers } from './reuse'

function giveType(pattern: t.Node | undefined, type: Type): void {
  if (variableOf(pattern)) variableOf(pattern)!.type = type
  if (t.isObjectPattern(pattern))
    for (const item of pattern.properties)
      if (t.isObjectProperty(item)) giveType(item.value, fieldOf(type, keyOf(item) ?? ''))
}

/** A `v-for` header: the context inside it, and the call that runs it. */
export function readLoop(prop: DirectiveNode, context: Context) {
  const parts = prop.forParseResult
  const names = [parts?.value, parts?.key, parts?.index].map(
    (part) => (part as SimpleExpressionNode | undefined)?.content,
  )
  const list = expressionFrom(parts?.source ?? { content: '[]', loc: prop.loc }, context)
  const type = context.types.of(list)
  const text = names
    .slice(0, names.findLastIndex(Boolean) + 1)
    .map((name, index) => name ?? `_${index || ''}`)
    .join(', ')
  const { params, prelude, inner } = withParameters(text || '_', prop.loc.start.line, context)

  const looksKeyed =
    names[2] !== undefined ||
    (!may(type, 'array') &&
      /^val(ue)?$/.test(names[0] ?? '') &&
      /^(key|name)$/.test(names[1] ?? ''))
  const kind = seems(type, 'number')
    ? 'range'
    : seems(type, 'object') || looksKeyed
      ? 'object'
      : seems(type, 'string', 'set', 'map')
        ? 'iterable'
        : 'array'
  const [item, second, third] = params as t.Identifier[]
  const position =
    (kind === 'object' ? third : second) ?? use(invent(kind === 'range' ? 'i' : 'index'))
  giveType(
    item,
    kind === 'range' ? NUMBER : seems(type, 'map') ? { kinds: ['array'] } : elementOf(type),
  )
  const name = second ?? use(invent('key'))
  if (kind === 'object') giveType(name, STRING)
  Object.assign(variableOf(position) ?? {}, { type: NUMBER, isIndex: kind === 'array' })
  const isOptional = mayBeMissing(list, context)
  if (kind === 'array' && !may(type, 'array') && !context.component.source.isTyped)
    context.component.source.explain(
      prop,
      'The type of this is not known, and it is looped over as an array: a number needs `Array.from`, and an object `Object.entries`.',
      'lists-and-keys',
      'v-for',
    )

  function map(value: t.Expression): t.Expression {
    const isUsed = (pattern: t.Node) =>
      !variableOf(pattern) ||
      [value, ...prelude].some((node) => mentions(node, variableOf(pattern)))
    const callback = (first: t.Node) =>
      arrow(
        [first, ...(isUsed(position) ? [position] : [])],
        [...prelude, statement`return ${value}`],
      )
    if (kind === 'range') {
      if (!isUsed(item!))
        return expression`Array.from({ length: ${list} }, ${callback(use(invent('_')))})`
      const i = invent('i')
      return expression`Array.from({ length: ${list} }, (_, ${i}) => ${i} + 1).map(${callback(item!)})`
    }
    if (kind === 'object') {
      const call = expression`Object.entries(${list}).map(${callback(t.arrayPattern([name, item!]))})`
      return may(type, 'null', 'unknown') ? expression`${clone(list)} && ${call}` : call
    }
    if (kind === 'iterable')
      return expression`[...${isOptional ? expression`${list} ?? []` : list}].map(${callback(item!)})`
    // From here on, its type follows from the list, which later assignments may say more about.
    if (variableOf(item)) variableOf(item)!.type = undefined
    const call = expression`${list}.map(${callback(item!)})`
    return isOptional ? optional(call) : call
  }
  const loopIndex = () => clone(position)
  return {
    params,
    map,
    list: kind === 'array' ? clone(list) : undefined,
    naturalKey:
      kind === 'range' && t.isIdentifier(item) ? item : kind === 'object' ? name : position,
    inner: { ...inner, loopIndex, isConditional: true },
  }
}

export function translateFor(node: ElementNode, context: Context): t.Expression {
  const { source } = context.component
  const prop = directive(node, 'for')!
  const loop = readLoop(prop, context)
  const keyProp = attribute(node, 'key')
  const given = keyProp ? valueFrom(keyProp, loop.inner) : clone(loop.naturalKey)
  // React turns a key into text, so an object is known by its id.
  const key = variableOf(given) && context.types.of(given).fields?.id ? member(given, 'id') : given
  const alias = variableOf(loop.params[0])
  if (alias && isMember(key) && variableOf(key.object) === alias) alias.keyField = keyOf(key)
  source.explain(
    prop,
    keyProp
      ? '`v-for` is `map`, and each item keeps its `key`.'
      : '`v-for` is `map`. React wants a `key`, and the position does what Vue did without one.',
    'lists-and-keys',
    'v-for',
  )

  const isObjectKey = seems(context.types.of(key), 'object', 'array')
  const props = node.props.filter((other) => other !== prop && other !== keyProp)
  const row = context.element({ ...node, props } as ElementNode, loop.inner, {
    start: false,
    end: false,
  })
  if (isObjectKey && contains(row, remembers))
    source.manual(
      keyProp ?? prop,
      'React turns a key into text, so an object will not do: use an id.',
      'lists-and-keys',
      'key',
    )
  return at(
    loop.map(withKey(row, isObjectKey ? loop.inner.loopIndex() : key, source)),
    placeOf(prop),
  )
}
