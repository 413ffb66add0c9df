// Before: <Transition><p v-if="isOpen">…</p></Transition>
// After: {showsP && <ViewTransition><p>…</p></ViewTransition>}, where `useDeferredValue` makes the change one that animates.
import * as t from '@babel/types'
import { expression, statement } from '../../syntax/code'
import { asChildren, asValue, element, tagFor } from '../../syntax/jsx'
import { prefixed, toPascal } from '../../syntax/names'
import { variablesIn } from '../../syntax/nodes'
import {
  allElements,
  attribute,
  boundName,
  directive,
  isElement,
  placeOf,
  staticValue,
  type ElementNode,
} from '../../syntax/template'
import { BOOLEAN, is } from '../../syntax/type'
import { invent, isMarked, use } from '../../syntax/variable'
import { at, findAll } from '../../syntax/walk'
import type { Context, Edges } from './context'
import { isField } from './fields'
import { hasKey } from './keys'

const wrap = (value: t.Expression, { component }: Context): t.JSXElement =>
  at(element(tagFor(component.source.react('ViewTransition')), [], asChildren(value)), value)

/** It is shown a moment later than its state says, so it must need nothing of that state, and hold no field or ref. */
function canLag(node: ElementNode, test: t.Expression, context: Context): boolean {
  const names = variablesIn(test).map(({ name }) => name)
  const inside = node.loc.source.replace(directive(node, 'if')!.loc.source, '')
  const isDelicate = (next: ElementNode) =>
    isField(next) || next.tagType !== 0 || attribute(next, 'ref')
  return (
    !context.isConditional &&
    !context.prelude &&
    !allElements([node]).some(isDelicate) &&
    !names.some((name) => new RegExp(`\\b${name.replace('$', '\\$')}[.[!]`).test(inside))
  )
}

export function translateTransition(
  node: ElementNode,
  context: Context,
  edges: Edges,
): t.Expression {
  const { source, unit } = context.component
  const name = toPascal(node.tag)
  if (directive(node, 'on'))
    source.manual(
      node,
      'React has no transition hooks: do this work in an effect, or in `ViewTransition`’s `onEnter` and `onExit`.',
      'transitions',
      name,
    )
  const tag = staticValue(node, 'tag')
  const props = node.props.filter((prop) =>
    /^(class|style|id|role|ref)$/.test(boundName(prop) ?? ''),
  )
  const value = tag
    ? context.element({ ...node, tag, tagType: 0, props } as ElementNode, context, edges)
    : asValue(context.children(node.children, context, edges))

  const [child] = node.children.filter(isElement)
  if (
    t.isLogicalExpression(value) &&
    isMarked(value, 'condition') &&
    child &&
    directive(child, 'if') &&
    canLag(child, value.left, context)
  ) {
    const shown = invent(prefixed('shows', staticValue(node, 'name') ?? child.tag), {
      type: BOOLEAN,
    })
    const test = is(context.types.of(value.left), 'boolean')
      ? value.left
      : expression`Boolean(${value.left})`
    unit.body.push(
      at(statement`const ${shown} = ${source.react('useDeferredValue')}(${test})`, placeOf(node)),
    )
    Object.assign(value, { left: use(shown), right: wrap(value.right, context) })
    source.explain(
      node,
      '`ViewTransition` fades what comes and goes with a deferred value. It adds no classes: style it with `::view-transition-new` and `-old`.',
      'transitions',
      name,
    )
    return value
  }
  source.explain(
    node,
    '`ViewTransition` animates only a change made inside `startTransition`, as a navigation is; any other comes at once. It adds no classes.',
    'transitions',
    name,
  )
  if (name === 'Transition') return wrap(value, context)
  // In a group, each row has its own, which takes over its key.
  const row = findAll(
    value,
    (next) => t.isReturnStatement(next) && hasKey(next.argument ?? next),
  )[0] as t.ReturnStatement | undefined
  if (t.isJSXElement(row?.argument)) {
    const key = row.argument.openingElement.attributes.shift()!
    row.argument = wrap(row.argument, context)
    row.argument.openingElement.attributes.push(key)
  }
  return value
}
