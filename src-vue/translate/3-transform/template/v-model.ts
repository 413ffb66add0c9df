import * as t from '@babel/types'
import { callbackName, propName } from '../../1-read/component/contract'
import type { Known } from '../../2-analyse/first-value'
import { expression, statement } from '../../syntax/code'
import { camelize } from '../../syntax/names'
import { rootOf } from '../../syntax/nodes'
import {
  argumentOf,
  attribute,
  isDirective,
  modifiersOf,
  placeOf,
  staticValue,
  type DirectiveNode,
} from '../../syntax/template'
import { use, variableOf } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import { valueFrom, type Context } from './context'
import type { Draft } from './draft'
import type { Model } from './model'
import { notePassed } from './tell-child'
import { bindCheckbox, bindRadio } from './v-model-choices'
import { bindSelect } from './v-model-select'
import { bindText, cast, looseNumber } from './v-model-text'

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

/** For a field whose type is bound. One that may be a checkbox or a radio is flagged. */
function mayBeNumeric(kind: DirectiveNode, context: Context): boolean {
  const { source } = context.component
  const passed = variableOf(valueFrom(kind, context))?.askParents?.('first value') ?? []
  const known = passed.map((answer) => (answer as Known).value)
  const isListed = known.length > 0 && !known.includes(undefined)
  if (!isListed && /password|text/.test(kind.loc.source)) return false
  // Otherwise it is one of the words that the project has somewhere.
  const mayBe = (type: string) =>
    isListed
      ? known.includes(type)
      : Object.values(source.project.files).some((text) =>
          new RegExp(`(type:\\s*|<(?!input)[^<>]*type=)['"]+${type}['"]`).test(text),
        )
  if (['checkbox', 'radio'].some(mayBe) || (!isListed && !source.project.main))
    source.manual(
      kind,
      'This is bound as a text or a number field: a checkbox or a radio needs `checked` and a handler of its own.',
      'v-model-inputs',
      'v-model',
    )
  return !isListed || known.includes('number')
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
  const root = variableOf(rootOf(target))
  if (root?.role === 'derived' || root?.isProp)
    source.explain(
      prop,
      'React holds the field to its value: input that is refused is undone, where Vue leaves it showing.',
      'v-model-inputs',
      'v-model',
    )
  if (draft.node.tag === 'select') return bindSelect(model)
  const kind = attribute(draft.node, 'type')
  if (kind && isDirective(kind)) return bindText(model, mayBeNumeric(kind, context))
  const type = staticValue(draft.node, 'type')
  ;(type === 'checkbox' ? bindCheckbox : type === 'radio' ? bindRadio : bindText)(model)
}
