import * as t from '@babel/types'
import { callbackName, propName } from '../component/contract'
import { expression, member, statement } from '../syntax/code'
import { camelize } from '../syntax/names'
import { keyOf, rootOf } from '../syntax/nodes'
import { invent, use, variableOf, type Variable } from '../syntax/variable'
import { at, clone } from '../syntax/walk'
import { is, may, seems, STRING, without } from '../types/type'
import {
  argumentOf,
  attribute,
  isDirective,
  modifiersOf,
  placeOf,
  staticValue,
  type DirectiveNode,
} from './ast'
import { valueFrom, type Context } from './context'
import type { Draft } from './draft'
import { notePassed } from './fallthrough'
import { orEmpty } from './fields'
import type { Model } from './model'
import { bindSelect } from './v-model-select'
import { eventValue } from './v-on'

/** Vue's `.number` keeps text that is not a number. */
const looseNumber = (text: t.Expression) =>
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

function bindText(model: Model): void {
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

function optionValue({ draft, context, modifiers }: Model, name: string): t.Expression | undefined {
  const prop = attribute(draft.node, name)
  const value = prop && valueFrom(prop, context)
  return t.isStringLiteral(value) &&
    modifiers.includes('number') &&
    value.value.trim() &&
    Number.isFinite(Number(value.value))
    ? (t.valueToNode(Number(value.value)) as t.Expression)
    : value
}

function bindCheckbox(model: Model): void {
  const { draft, type, read, write } = model
  const value = () => optionValue(model, 'value') ?? t.stringLiteral('on')
  const isSet = seems(type, 'set')
  if (
    isSet ||
    seems(type, 'array') ||
    (is(without(type, 'null'), 'unknown') && attribute(draft.node, 'value'))
  ) {
    const item = invent('item')
    const items = () => (isSet ? expression`[...${read()}]` : read())
    draft.set(
      'checked',
      isSet ? expression`${read()}.has(${value()})` : expression`${read()}.includes(${value()})`,
    )
    return write('onChange', (event) => {
      const list = expression`${event}.target.checked ? [...${read()}, ${value()}] : ${items()}.filter((${item}) => ${item} !== ${value()})`
      return isSet ? expression`new Set(${list})` : list
    })
  }
  const [on, off] = [
    () => optionValue(model, 'true-value'),
    () => optionValue(model, 'false-value'),
  ]
  draft.set(
    'checked',
    on()
      ? expression`${read()} === ${on()!}`
      : is(type, 'boolean')
        ? read()
        : expression`Boolean(${read()})`,
  )
  write('onChange', (event) =>
    on() || off()
      ? expression`${event}.target.checked ? ${on() ?? t.booleanLiteral(true)} : ${off() ?? t.booleanLiteral(false)}`
      : expression`${event}.target.checked`,
  )
}

function bindRadio(model: Model): void {
  const { draft, type, read, write, context } = model
  const value = () => optionValue(model, 'value') ?? t.stringLiteral('on')
  // Vue compares loosely, so `1` ticks `value="1"`.
  const isMixed = may(type, 'number', 'boolean') && is(context.types.of(value()), 'string')
  draft.set(
    'checked',
    isMixed ? expression`String(${read()}) === ${value()}` : expression`${read()} === ${value()}`,
  )
  write('onChange', value, !isMixed)
}

function bindComponent(model: Model): void {
  const { draft, context, prop, modifiers, read, write } = model
  const { contract } = draft.target
  const name = camelize(argumentOf(prop) ?? 'modelValue')
  if (
    (prop.arg && !argumentOf(prop)) ||
    modifiers.some((modifier) => !/^(trim|number)$/.test(modifier))
  )
    context.component.source.manual(
      prop,
      'React has no model modifiers or dynamic model names: pass a prop that says what is wanted.',
      'v-model-components',
      'v-model',
    )
  notePassed(
    draft,
    name,
    draft.set(contract?.props[name]?.name ?? propName(name), read(), placeOf(prop)),
    context,
  )
  write(contract?.events[`update:${name}`] ?? callbackName(`update:${name}`), (value) => {
    const text = modifiers.includes('trim') ? expression`${value}.trim()` : use(value)
    return modifiers.includes('number') ? looseNumber(text) : text
  })
}

/** Vue's types say nothing of what a field really gives, and TypeScript would object. */
function cast(value: t.Expression, { context, read, type }: Model, isExact: boolean): t.Expression {
  if (isExact || !context.component.source.isTyped) return value
  const overlaps =
    may(type, ...context.types.of(value).kinds) ||
    (may(type, 'string') && !t.isConditionalExpression(value))
  return t.tsAsExpression(
    overlaps ? value : t.tsAsExpression(value, t.tsUnknownKeyword()),
    typeQuery(read()),
  )
}

export function readModel(draft: Draft, prop: DirectiveNode, context: Context): void {
  const { source } = context.component
  const target = valueFrom(prop, context)
  const model: Model = {
    draft,
    context,
    prop,
    type: context.types.of(target),
    modifiers: modifiersOf(prop),
    read: () => clone(target),
    write: (name, value, isExact = true) =>
      draft.on(
        name,
        { body: (event) => [statement`${clone(target)} = ${cast(value(event), model, isExact)}`] },
        placeOf(prop),
        true,
      ),
  }
  if (!t.isLVal(target))
    return source.manual(
      prop,
      'This `v-model` has nothing that can be assigned.',
      'v-model-inputs',
      'v-model',
    )
  source.explain(
    prop,
    '`v-model` is a value, and a callback that sets it.',
    draft.target.isComponent ? 'v-model-components' : 'v-model-inputs',
    'v-model',
  )
  if (draft.target.isComponent) return bindComponent(model)
  const kind = attribute(draft.node, 'type')
  const isNeverTicked = kind && isDirective(kind) && /password|text/.test(kind.loc.source)
  if (kind && isDirective(kind) && !isNeverTicked)
    source.manual(
      kind,
      'This is bound as a text field: a number, a checkbox or a radio needs its own value and handler.',
      'v-model-inputs',
      'v-model',
    )
  if (draft.node.tag === 'select') return bindSelect(model)
  const type = staticValue(draft.node, 'type')
  ;(type === 'checkbox' ? bindCheckbox : type === 'radio' ? bindRadio : bindText)(model)
}
