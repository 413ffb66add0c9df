import * as t from '@babel/types'
import { expression } from '../../syntax/code'
import { attribute } from '../../syntax/template'
import { is, may, seems, without } from '../../syntax/type'
import { invent } from '../../syntax/variable'
import { valueFrom } from './context'
import type { Model } from './model'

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

export function bindCheckbox(model: Model): void {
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

export function bindRadio(model: Model): void {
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
