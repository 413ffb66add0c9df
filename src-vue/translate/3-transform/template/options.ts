import * as t from '@babel/types'
import { initialOf } from '../../2-analyse/first-value'
import { isChanged } from '../../2-analyse/writes'
import { isMember, keyOf, optionOf, rootOf } from '../../syntax/nodes'
import {
  allElements,
  attribute,
  directive,
  isElement,
  type ElementNode,
} from '../../syntax/template'
import { is } from '../../syntax/type'
import { variableOf } from '../../syntax/variable'
import { valueFrom, type Context } from './context'
import type { Draft } from './draft'
import { tellChild } from './tell-child'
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

/** The values that a loop gives its options, if its list is written out and never changes. */
function knownValues(
  list: t.Expression | undefined,
  value: t.Expression,
  { tree }: Context,
): t.Node[] {
  const root = list && variableOf(rootOf(list))
  const items = root ? initialOf(list, tree) : list
  const isFixed = root?.role !== 'derived' && !tree.uses(root).some((node) => isChanged(node, tree))
  if (!isFixed || !t.isArrayExpression(items)) return []
  return items.elements.flatMap(
    (item) => (isMember(value) ? optionOf(item, keyOf(value) ?? '') : item) ?? [],
  )
}

/** Each option's value, and all of them as one array in order, where that can be written. */
export function optionsOf(select: ElementNode, context: Context) {
  const nodes = allElements(select.children)
  const options = nodes
    .filter(({ tag }) => tag === 'option')
    .map((option) => {
      const loop = directive(option, 'for') && readLoop(directive(option, 'for')!, context)
      const value = valueOfOption(option, loop?.inner ?? context)
      const type = context.types.of(value)
      const isItem =
        loop && variableOf(value) && variableOf(value) === variableOf(loop.params[0]) && loop.list
      const isFixed = !directive(option, 'if')
      return {
        type,
        value,
        isItem: Boolean(isItem),
        known: !isFixed ? [] : loop ? knownValues(loop.list, value, context) : [value],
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

/** Tells a component what the options in its slot hold, as its select gives only text. */
export function describeOptions(draft: Draft, context: Context): void {
  if (
    !draft.target.contract ||
    !draft.node.children.some((node) => isElement(node) && node.tag === 'option')
  )
    return
  for (const { type } of optionsOf(draft.node, context).options)
    tellChild(
      draft,
      `options ${is(type, 'string') ? 'string' : is(type, 'number') ? 'number' : 'other'}`,
      context,
    )
}
