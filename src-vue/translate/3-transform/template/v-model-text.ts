import * as t from '@babel/types'
import { expression, member, statement } from '../../syntax/code'
import { keyOf, rootOf } from '../../syntax/nodes'
import { attribute, placeOf, staticValue } from '../../syntax/template'
import { may, STRING } from '../../syntax/type'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { orEmpty } from './fields'
import type { Model } from './model'
import { eventValue } from './v-on'

/** Vue's `.number` keeps text that is not a number. */
export const looseNumber = (text: t.Expression) =>
  expression`Number.isNaN(parseFloat(${text})) ? ${clone(text)} : parseFloat(${clone(text)})`

function typeQuery(node: t.Expression): t.TSType {
  if (t.isIdentifier(node)) return t.tsTypeQuery(clone(node))
  const key = keyOf(node)
  return key && t.isMemberExpression(node) && t.isIdentifier(rootOf(node))
    ? t.tsIndexedAccessType(
        t.tsParenthesizedType(typeQuery(node.object as t.Expression)),
        t.tsLiteralType(t.stringLiteral(key)),
      )
    : t.tsNeverKeyword()
}

function textState(name: string, { context, prop }: Model): Variable {
  const variable = invent(name, { role: 'state', type: STRING })
  context.component.unit.declare(at(statement`const ${variable} = ''`, placeOf(prop)))
  return variable
}

/** Vue's types say nothing of what a field really gives, and TypeScript would object. */
export function cast(
  value: t.Expression,
  { context, read, type }: Model,
  isExact: boolean,
): t.Expression {
  if (isExact || !context.component.source.isTyped) return value
  const overlaps =
    may(type, ...context.types.of(value).kinds) ||
    (may(type, 'string') && !t.isConditionalExpression(value))
  return t.tsAsExpression(
    overlaps ? value : t.tsAsExpression(value, t.tsUnknownKeyword()),
    typeQuery(read()),
  )
}

export function bindText(model: Model): void {
  const { draft, context, modifiers, read, write, prop, type } = model
  const { source } = context.component
  const place = placeOf(prop)
  const isNumeric =
    staticValue(draft.node, 'type') === 'number' ||
    (modifiers.includes('number') && staticValue(draft.node, 'type') === 'range')
  const isNumber = isNumeric || modifiers.includes('number')
  const isTrimmed = modifiers.includes('trim')
  const convert = (text: t.Expression) => {
    if (staticValue(draft.node, 'type') === 'range' && isNumber) return expression`Number(${text})`
    if (isNumeric) return expression`${text} === '' ? '' : Number(${clone(text)})`
    const trimmed = isTrimmed ? expression`${text}.trim()` : text
    return isNumber ? looseNumber(trimmed) : trimmed
  }
  const isExact = isNumber
    ? staticValue(draft.node, 'type') === 'range'
    : may(type, 'string', 'unknown') &&
      !variableOf(read())?.annotation?.type.match(/Union|Reference/)
  const name = variableOf(read())?.name ?? keyOf(read()) ?? 'typed'

  if (modifiers.includes('lazy')) {
    source.explain(
      prop,
      '`.lazy` waits for the DOM’s own `change` event, which React’s `onChange` is not.',
      'v-model-inputs',
      'v-model',
    )
    // The DOM holds what is being typed. It is told of a new value only when there is one.
    draft.set('defaultValue', orEmpty(read(), context), place)
    if (!attribute(draft.node, 'key')) draft.set('key', expression`String(${read()})`)
    draft.on(
      'ref',
      {
        body: (field) => [
          statement`if (${field}) ${field}.onchange = () => { ${read()} = ${cast(convert(member(field, 'value')), model, isExact)} }`,
        ],
      },
      place,
      true,
    )
    return
  }
  if (isNumeric || (!isNumber && !isTrimmed)) {
    draft.set('value', orEmpty(read(), context), place)
    return write('onChange', (event) => convert(eventValue(event)), isExact)
  }

  source.explain(
    prop,
    'The field shows what was typed while it still means the stored value, as it does in Vue; otherwise a space or a point could not be typed.',
    'v-model-inputs',
    'v-model',
  )
  const text = textState(`${name}Text`, model)
  const meaning = isNumber ? expression`parseFloat(${text})` : expression`${text}.trim()`
  draft.set(
    'value',
    expression`${meaning} === ${read()} ? ${text} : ${orEmpty(read(), context)}`,
    place,
  )
  write('onChange', (event) => convert(eventValue(event)), isExact)
  draft.on(
    'onChange',
    { body: (event) => [statement`${text} = ${eventValue(event)}`] },
    place,
    true,
  )
  draft.on('onBlur', { body: () => [statement`${text} = ''`] }, place, true)
}
