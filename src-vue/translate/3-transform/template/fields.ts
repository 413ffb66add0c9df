import * as t from '@babel/types'
import { expression, statement, tsType } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { keyOf } from '../../syntax/nodes'
import {
  allElements,
  attribute,
  directive,
  isDirective,
  isElement,
  listensTo,
  placeOf,
  staticValue,
  type ElementNode,
  type Prop,
} from '../../syntax/template'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { mayBeMissing, valueFrom, type Context } from './context'
import type { Draft, Handler } from './draft'
import { withModifiers } from './modifiers'

export const isField = ({ tag }: ElementNode): boolean => /^(input|textarea|select)$/.test(tag)

/** A field whose `change` event waits until it is left or let go. */
export const isTypedInto = (node: ElementNode): boolean =>
  node.tag === 'textarea' ||
  (node.tag === 'input' &&
    !/^(checkbox|radio|file|date|time|month|week|datetime-local)$/.test(
      staticValue(node, 'type') ?? '',
    ))

export const orEmpty = (value: t.Expression, context: Context): t.Expression =>
  mayBeMissing(value, context) ? expression`${value} ?? ''` : value

/** A key that changes with a value, and that no field beside this one can have too. */
function keyFollowing(
  value: t.Expression,
  node: ElementNode,
  { ancestors, elements }: Context,
): t.Expression {
  const siblings = ancestors.at(-2)?.children.filter(isElement) ?? elements
  const fields = siblings.filter(isField)
  if (fields.length < 2) return expression`String(${value})`
  const name =
    staticValue(node, 'id') ?? String(fields.findIndex(({ loc }) => loc === node.loc) + 1)
  return t.templateLiteral(
    [`${name}-`, ''].map((raw) => t.templateElement({ raw })),
    [value],
  )
}

/** Sets `value` or `checked` where there is no `v-model`. In React that would freeze a field that nothing updates. */
export function readFieldState(draft: Draft, name: string, prop: Prop, context: Context): boolean {
  const { node } = draft
  const isValue =
    name === 'value' &&
    isField(node) &&
    !/^(checkbox|radio|submit|button|reset|hidden|image)$/.test(staticValue(node, 'type') ?? '')
  if (!isValue && !(name === 'checked' && node.tag === 'input')) return false
  if (directive(node, 'model'))
    return isValue ? !attribute(node, 'type') || !isDirective(attribute(node, 'type')!) : true

  const isBound = isDirective(prop)
  const given = isValue || isBound ? valueFrom(prop, context) : t.booleanLiteral(true)
  const value = isValue
    ? orEmpty(given, context)
    : context.types.of(given).kinds.join() === 'boolean'
      ? given
      : expression`Boolean(${given})`
  const isUpdated = listensTo(node, 'input') || (listensTo(node, 'change') && !isTypedInto(node))
  const isLocked =
    attribute(node, 'readonly') ?? (staticValue(node, 'disabled') !== undefined || undefined)
  const isClicked = !isValue && context.ancestors.some((next) => listensTo(next, 'click'))
  if (isBound && (isUpdated || isLocked || isClicked)) {
    draft.set(name, value, placeOf(prop))
    if (!isUpdated && !isLocked) draft.set('readOnly', t.booleanLiteral(true))
    if (isUpdated)
      context.component.source.explain(
        prop,
        `React holds the field to its \`${name}\`: input that the handler refuses is undone, where Vue leaves it showing.`,
        'v-model-inputs',
        'v-bind',
      )
    return true
  }
  // A new `key` would show a new value, but would take the focus from a field that is in use.
  if (isBound && isTypedInto(node) && directive(node, 'on')) {
    context.component.source.explain(
      prop,
      'With `value` and no `onChange` React would freeze the field, so what is typed is kept until the field is left.',
      'v-model-inputs',
      'v-bind',
    )
    if (context.prelude) showUnlessFocused(draft, value)
    else {
      const text = showUnsaved(
        draft,
        value,
        variableOf(given)?.name ?? keyOf(given) ?? 'text',
        context,
      )
      onCommit(draft, { body: () => [statement`${text} = null`] }, 'onKeyUp')
    }
    return true
  }
  draft.set(isValue ? 'defaultValue' : 'defaultChecked', value, placeOf(prop))
  if (isBound && !attribute(node, 'key') && !directive(node, 'for'))
    draft.set('key', keyFollowing(clone(given), node, context))
  context.component.source.explain(
    prop,
    `With \`${name}\` and no \`onChange\` React would freeze the field, so this is only its starting value.`,
    'v-model-inputs',
    'v-bind',
  )
  return true
}

/** `selected` on an option is `defaultValue` on its select. */
export function readSelected(draft: Draft): void {
  const { node } = draft
  if (node.tag !== 'select' || draft.has('value') || draft.has('defaultValue')) return
  const values = allElements(node.children)
    .filter((option) => staticValue(option, 'selected') !== undefined)
    .map((option) =>
      t.stringLiteral(
        staticValue(option, 'value') ??
          option.children
            .map(({ loc }) => loc.source)
            .join('')
            .trim(),
      ),
    )
  if (values[0])
    draft.set('defaultValue', attribute(node, 'multiple') ? t.arrayExpression(values) : values[0])
}

export const eventValue = (event: Variable): t.Expression => expression`${use(event)}.target.value`

/** Runs a handler when the field is left, and on Enter, as the DOM's `change` does. */
export function onCommit(draft: Draft, handler: Handler, enter: 'onKeyDown' | 'onKeyUp'): void {
  const place = placeOf(draft.node)
  draft.on('onBlur', handler, place, true)
  if (draft.node.tag === 'input')
    draft.onLast(enter, withModifiers(handler, ['enter'], 'keydown'), place)
}

/** Shows what is being typed, and the value otherwise. It gives the state that holds the text. */
export function showUnsaved(
  draft: Draft,
  value: t.Expression,
  name: string,
  context: Context,
): Variable {
  const place = placeOf(draft.node)
  const text = invent(prefixed('typed', name), { role: 'state', annotation: tsType`string | null` })
  context.component.unit.declare(at(statement`const ${text} = null`, place))
  draft.set('value', expression`${text} ?? ${value}`, place)
  draft.on(
    'onChange',
    { body: (event) => [statement`${text} = ${eventValue(event)}`] },
    place,
    true,
  )
  return text
}

/** For a row of a list, which has no state of its own: the field keeps its text while it has the focus. */
export function showUnlessFocused(draft: Draft, value: t.Expression): void {
  draft.set('defaultValue', value)
  const body = (field: Variable) => [
    statement`if (${field} && ${field} !== document.activeElement) ${field}.value = String(${clone(value)})`,
  ]
  draft.on('ref', { body }, placeOf(draft.node), true)
}
