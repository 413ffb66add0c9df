import * as t from '@babel/types'
import { expression } from '../../syntax/code'
import { attributeOf, element } from '../../syntax/jsx'
import { keyOf, optionOf } from '../../syntax/nodes'
import { allElements, attribute, directive, placeOf, type ElementNode } from '../../syntax/template'
import { is, may, seems, without } from '../../syntax/type'
import { invent, variableOf } from '../../syntax/variable'
import { valueFrom, type Context } from './context'
import { orEmpty } from './fields'
import type { Model } from './model'
import { readLoop } from './v-for'

function valueOfOption(option: ElementNode, context: Context): t.Expression {
  const prop = attribute(option, 'value')
  return prop
    ? valueFrom(prop, context)
    : t.stringLiteral(
        option.children
          .map(({ loc }) => loc.source)
          .join('')
          .trim(),
      )
}

/** Each option's value, and all of them as one array in order, where that can be written. */
function optionsOf(select: ElementNode, context: Context) {
  const nodes = allElements(select.children)
  const options = nodes
    .filter(({ tag }) => tag === 'option')
    .map((option) => {
      const loop = directive(option, 'for') && readLoop(directive(option, 'for')!, context)
      const value = valueOfOption(option, loop?.inner ?? context)
      const type = context.types.of(value)
      const isItem =
        loop && variableOf(value) && variableOf(value) === variableOf(loop.params[0]) && loop.list
      return {
        type,
        value,
        item: !loop ? value : t.spreadElement(isItem ? loop.list! : loop.map(value)),
      }
    })
  const isListable = nodes.every(
    (node) =>
      /^(option|optgroup)$/.test(node.tag) &&
      !directive(node, 'if') &&
      !(node.tag === 'optgroup' && directive(node, 'for')),
  )
  const [first, second] = options.map(({ item }) => item)
  return {
    options,
    list: () =>
      !isListable
        ? undefined
        : t.isSpreadElement(first) && !second
          ? first.argument
          : t.arrayExpression(options.map(({ item }) => item)),
  }
}

function initialOf(node: t.Node, context: Context): t.Node | null | undefined {
  if (t.isMemberExpression(node))
    return optionOf(initialOf(node.object, context), keyOf(node) ?? '')
  return context.tree.declarator(variableOf(node))?.init
}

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
  const isText = isNested || options.length === 0 ? seems(type, 'string') : options.every(givesText)
  const isNumber =
    (options.length > 0 && options.every((option) => is(option.type, 'number'))) ||
    (isText && modifiers.includes('number'))
  const convert = (text: t.Expression) => (isNumber ? expression`Number(${text})` : text)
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
  const initial = initialOf(read(), context)
  const hasEmptyOption = options.some(
    ({ value }) => t.isStringLiteral(value, { value: '' }) || t.isNullLiteral(value),
  )
  const mayMatchNone =
    !hasEmptyOption && (may(type, 'null') || t.isStringLiteral(initial, { value: '' }))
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
  if (holdsObjects) {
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
