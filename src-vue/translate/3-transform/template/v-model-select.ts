import * as t from '@babel/types'
import { initialOf } from '../../2-analyse/first-value'
import { expression } from '../../syntax/code'
import { attributeOf, element } from '../../syntax/jsx'
import { keyOf } from '../../syntax/nodes'
import { allElements, attribute, directive, placeOf } from '../../syntax/template'
import { is, may, seems, without } from '../../syntax/type'
import { invent, variableOf } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import { orEmpty } from './fields'
import { isSoleWriter, type Model } from './model'
import { optionsOf } from './options'

export function bindSelect(model: Model): void {
  const { draft, context, prop, type, read, write, modifiers } = model
  const { source } = context.component
  const isNested = allElements(draft.node.children).some(
    (node) => node.tag !== 'option' && directive(node, 'for'),
  )
  const { options, list } = isNested
    ? { options: [], list: () => undefined }
    : optionsOf(draft.node, context)
  // With no type to go by, a model that holds text is taken to choose among texts, unless they are ids.
  const givesText = ({ type: given, value }: (typeof options)[number]) =>
    is(given, 'string') ||
    (may(given, 'unknown') &&
      is(type, 'string') &&
      source.isTyped &&
      !/id$/i.test(keyOf(value) ?? 'id'))
  const slotted = allElements(draft.node.children).some(({ tag }) => tag === 'slot')
    ? context.component.used('options')
    : []
  const isSlottedNumber = slotted.includes('number') && !slotted.includes('other')
  const isText =
    slotted.length > 0
      ? slotted.join() === 'string'
      : isNested || options.length === 0
        ? seems(type, 'string')
        : options.every(givesText)
  const isNumber =
    isSlottedNumber ||
    (options.length > 0 && options.every((option) => is(option.type, 'number'))) ||
    (isText && modifiers.includes('number'))
  const convert = (text: t.Expression) => {
    if (isSlottedNumber && slotted.length > 1)
      return expression`/^-?[\\d.]+$/.test(${text}) ? Number(${clone(text)}) : ${clone(text)}`
    return isNumber ? expression`Number(${text})` : text
  }
  const item = invent('option')
  const values = isText || isNumber ? undefined : list()
  if (!isText && !isNumber && !values)
    source.manual(
      prop,
      'A React select gives text: turn it back into the option’s value here.',
      'v-model-inputs',
      'v-model',
    )

  if (attribute(draft.node, 'multiple')) {
    draft.set(
      'value',
      isText && !isNumber ? read() : expression`${read()}.map(String)`,
      placeOf(prop),
    )
    if (values && options.some((option) => seems(option.type, 'object')))
      source.manual(
        prop,
        'The options of a React select are text: give each an id, and look the objects up.',
        'v-model-inputs',
        'v-model',
      )
    return write(
      'onChange',
      (event) =>
        expression`Array.from(${event}.target.selectedOptions, (${item}) => ${values ? expression`${values}[${item}.index]` : convert(expression`${item}.value`)})`,
    )
  }

  const holdsObjects =
    values &&
    (options.some((option) => seems(option.type, 'object', 'array')) || seems(type, 'object'))
  // Whatever these are, the model holds one of them, and its position is text enough.
  const goesByPosition =
    values &&
    options.length === 1 &&
    options[0]!.isItem &&
    source.isTyped &&
    !seems(type, 'string', 'number') &&
    !seems(options[0]!.type, 'string', 'number', 'boolean', 'object', 'array')
  const initial = initialOf(read(), context.tree)
  const known = options.flatMap((option) => option.known)
  const literal = (node: t.Node | undefined) =>
    t.isLiteral(node) && 'value' in node ? String(node.value) : undefined
  // Options that come and go may leave any value without one.
  const isOption = (node: t.Node | undefined) =>
    literal(node) !== undefined && known.some((value) => literal(value) === literal(node))
  const startsMatched = literal(initial) === undefined ? known.length > 0 : isOption(initial)
  const isSureToMatch = slotted.length > 0 || (startsMatched && isSoleWriter(model, isOption))
  const hasEmptyOption = options.some(
    ({ value }) => t.isStringLiteral(value, { value: '' }) || t.isNullLiteral(value),
  )
  const mayMatchNone = !hasEmptyOption && (may(type, 'null') || !isSureToMatch)
  if (mayMatchNone) {
    draft.firstChildren = [
      element(
        t.jsxIdentifier('option'),
        [attributeOf('value', t.stringLiteral('')), attributeOf('hidden', t.booleanLiteral(true))],
        [],
      ),
    ]
    source.explain(
      prop,
      'When no option matches, Vue shows none and React shows the first, so an empty one is added.',
      'v-model-inputs',
      'v-model',
    )
  }
  if (goesByPosition) {
    context.byPosition.add(allElements(draft.node.children)[0]!.loc)
    draft.set('value', expression`${clone(values)}.indexOf(${read()})`, placeOf(prop))
  } else if (holdsObjects) {
    source.explain(
      prop,
      'An option’s value is text in React, so each object is known by its JSON.',
      'v-model-inputs',
      'v-model',
    )
    draft.set(
      'value',
      may(type, 'null')
        ? expression`${read()} ? JSON.stringify(${read()}) : ''`
        : expression`JSON.stringify(${read()})`,
      placeOf(prop),
    )
  } else
    draft.set(
      'value',
      may(without(type, 'null'), 'boolean')
        ? expression`String(${orEmpty(read(), context)})`
        : orEmpty(read(), context),
      placeOf(prop),
    )

  write(
    'onChange',
    (event) => {
      const position = mayMatchNone
        ? expression`${event}.target.selectedIndex - 1`
        : expression`${event}.target.selectedIndex`
      return values
        ? expression`${values}[${position}]`
        : convert(expression`${event}.target.value`)
    },
    Boolean(values) || isNumber || (is(type, 'string') && !variableOf(read())?.annotation),
  )
}
