// Before: v-model on a checkbox or a radio, where Vue compares values loosely.
// After: `checked` and `onChange`, with a comparison that agrees with Vue's for these types.
import * as t from '@babel/types'
import { expression, member, not, optional } from '../../syntax/code'
import { attribute } from '../../syntax/template'
import { elementOf, is, may, seems, without, type Type } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { valueFrom } from './context'
import type { Model } from './model'

function optionValue({ draft, context, modifiers }: Model, name: string): t.Expression | undefined {
  const prop = attribute(draft.node, name)
  const value = prop && valueFrom(prop, context)
  const isNumber =
    t.isStringLiteral(value) && value.value.trim() !== '' && Number.isFinite(Number(value.value))
  return isNumber && modifiers.includes('number')
    ? (t.valueToNode(Number(value.value)) as t.Expression)
    : value
}

type Comparison = (held: t.Expression, value: t.Expression) => t.Expression

/** Nothing, where `===` will do. */
function looseComparison(
  heldType: Type,
  value: t.Expression,
  { context, prop }: Model,
): Comparison | undefined {
  const valueType = context.types.of(value)
  const key = variableOf(value)?.keyField
  if (key || seems(valueType, 'object', 'array') || seems(heldType, 'object')) {
    context.component.source.explain(
      prop,
      `Vue counts a copy of an object as the same choice, so these are compared by ${key ? `\`${key}\`` : 'their JSON'}.`,
      'v-model-inputs',
      'v-model',
    )
    if (!key)
      return (held, given) => expression`JSON.stringify(${held}) === JSON.stringify(${given})`
    return (held, given) =>
      expression`${may(heldType, 'null') ? optional(member(held, key)) : member(held, key)} === ${member(given, key)}`
  }
  const isMixed = (a: Type, b: Type) => may(a, 'number', 'boolean') && may(b, 'string')
  if (!isMixed(heldType, valueType) && !isMixed(valueType, heldType)) return undefined
  const asText = (node: t.Expression, type: Type) =>
    is(type, 'string') && t.isLiteral(node) ? node : expression`String(${node})`
  return (held, given) => expression`String(${held}) === ${asText(given, valueType)}`
}

function isChosen(model: Model, value: t.Expression): t.Expression {
  return (
    looseComparison(model.type, value, model)?.(model.read(), value) ??
    expression`${model.read()} === ${value}`
  )
}

interface Binding {
  checked: t.Expression
  next(event: Variable): t.Expression
}

function asMember(model: Model): Binding {
  const { type, read } = model
  const value = () => optionValue(model, 'value') ?? t.stringLiteral('on')
  const isSet = seems(type, 'set')
  const compare = isSet ? undefined : looseComparison(elementOf(type), value(), model)
  const matches = (item: Variable) =>
    compare?.(use(item), value()) ?? expression`${item} === ${value()}`
  const [found, kept] = [invent('item'), invent('item')]
  return {
    checked: compare
      ? expression`${read()}.some((${found}) => ${matches(found)})`
      : expression`${member(read(), isSet ? 'has' : 'includes')}(${value()})`,
    next(event) {
      const items = isSet ? expression`[...${read()}]` : read()
      const list = expression`${event}.target.checked ? [...${read()}, ${value()}] : ${items}.filter((${kept}) => ${not(matches(kept))})`
      return isSet ? expression`new Set(${list})` : list
    },
  }
}

function asSwitch(model: Model): Binding {
  const { type, read } = model
  const [on, off] = [
    () => optionValue(model, 'true-value'),
    () => optionValue(model, 'false-value'),
  ]
  // Vue ticks the box for `true` alone, and so not for 1.
  const isOn = is(type, 'boolean')
    ? read()
    : may(type, 'number', 'string', 'array')
      ? expression`${read()} === true`
      : expression`Boolean(${read()})`
  return {
    checked: on() ? isChosen(model, on()!) : isOn,
    next: (event) =>
      on() || off()
        ? expression`${event}.target.checked ? ${on() ?? t.booleanLiteral(true)} : ${off() ?? t.booleanLiteral(false)}`
        : expression`${event}.target.checked`,
  }
}

export function bindCheckbox(model: Model): void {
  const { draft, type, read, write } = model
  const isUnknown =
    is(without(type, 'null'), 'unknown') && attribute(draft.node, 'value') !== undefined
  const mayBeEither =
    (may(type, 'array') && may(type, 'boolean')) || (isUnknown && variableOf(read())?.isProp)
  if (mayBeEither) {
    const [list, flag] = [asMember(model), asSwitch(model)]
    draft.set('checked', expression`Array.isArray(${read()}) ? ${list.checked} : ${flag.checked}`)
    return write(
      'onChange',
      (event) => expression`Array.isArray(${read()}) ? ${list.next(event)} : ${flag.next(event)}`,
    )
  }
  const { checked, next } = (isUnknown || seems(type, 'set', 'array') ? asMember : asSwitch)(model)
  draft.set('checked', checked)
  write('onChange', next)
}

export function bindRadio(model: Model): void {
  const value = () => optionValue(model, 'value') ?? t.stringLiteral('on')
  const isMixed =
    may(model.type, 'number', 'boolean') && is(model.context.types.of(value()), 'string')
  model.draft.set('checked', isChosen(model, value()))
  model.write('onChange', value, !isMixed)
}
