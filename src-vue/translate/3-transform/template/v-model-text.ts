import * as t from '@babel/types'
import { typeQuery } from '../../2-analyse/types/annotation'
import { expression, statement } from '../../syntax/code'
import { keyOf } from '../../syntax/nodes'
import { placeOf, staticValue } from '../../syntax/template'
import { may, STRING } from '../../syntax/type'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { eventValue, orEmpty } from './fields'
import type { Model } from './model'
import { bindLazily } from './v-model-lazy'
import { bindTrimmed } from './v-model-trim'

/** Vue's `.number` keeps text that is not a number. */
export const looseNumber = (text: t.Expression) =>
  expression`Number.isNaN(parseFloat(${text})) ? ${clone(text)} : parseFloat(${clone(text)})`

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

export function bindText(model: Model, mayBeNumeric = false): void {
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

  if (modifiers.includes('lazy'))
    return bindLazily(
      model,
      name,
      (text) => statement`${read()} = ${cast(convert(text), model, isExact)}`,
    )
  if (isTrimmed && !isNumber && bindTrimmed(model)) return
  if (mayBeNumeric && !isNumber && !isTrimmed) {
    draft.set('value', orEmpty(read(), context), place)
    return write(
      'onChange',
      (event) =>
        expression`${event}.target.type === 'number' && ${eventValue(event)} !== '' ? Number(${eventValue(event)}) : ${eventValue(event)}`,
      may(type, 'number', 'unknown'),
    )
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
