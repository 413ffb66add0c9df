// Before: <input v-model.trim="city">
// After: state holds what was typed, and `const city = cityText.trim()` is what everything else reads.
import type * as t from '@babel/types'
import { expression, statement } from '../../syntax/code'
import { textOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { placeOf } from '../../syntax/template'
import { STRING } from '../../syntax/type'
import { invent, use, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { eventValue } from './fields'
import { isSoleWriter, type Model } from './model'

export function bindTrimmed(model: Model): boolean {
  const { draft, context, prop, read } = model
  const { unit, source } = context.component
  const variable = variableOf(read())
  const declarator = variable && unit.findDeclarator(variable)
  const isTrim = (value: t.Node | null | undefined) =>
    textOf(value) !== undefined && textOf(value) === textOf(value)!.trim()
  if (!declarator || !isTrim(declarator.init) || !isSoleWriter(model, isTrim)) return false

  const place = placeOf(prop)
  const text = invent(`${variable.name}Text`, { role: 'state', type: STRING })
  const holder = unit.body.find((node) => declaratorOf(node) === declarator)!
  unit.body.splice(
    unit.body.indexOf(holder),
    0,
    at(statement`const ${text} = ${declarator.init!}`, holder),
  )
  declarator.init = expression`${text}.trim()`
  Object.assign(variable, {
    role: 'derived',
    type: STRING,
    writer: () => (value: t.Expression) => expression`${text} = ${value}`,
  })

  draft.set('value', use(text), place)
  draft.on(
    'onChange',
    { body: (event) => [statement`${text} = ${eventValue(event)}`] },
    place,
    true,
  )
  draft.on('onBlur', { body: () => [statement`${text} = ${variable}`] }, place, true)
  source.explain(
    prop,
    'Trimming in `onChange` would remove each space as it is typed, so state keeps the text, and it is trimmed where it is used.',
    'v-model-inputs',
    'v-model',
  )
  return true
}
