// Before: <Transition><p v-if="isOpen">…</p></Transition>
// After: {showsP && <ViewTransition><p>…</p></ViewTransition>}, where `useDeferredValue` makes the change one that animates.
import * as t from '@babel/types'
import { expression, statement } from '../../syntax/code'
import { asChildren, asValue, element, tagFor } from '../../syntax/jsx'
import { prefixed, toPascal } from '../../syntax/names'
import { methodCall, variablesIn, type Call, type Member } from '../../syntax/nodes'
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
import { invent, isMarked, mark, use, variableOf } from '../../syntax/variable'
import { at, findAll } from '../../syntax/walk'
import type { Context, Edges } from './context'
import { isField } from './fields'
import { hasKey } from './keys'

const wrap = (value: t.Expression, { component }: Context): t.JSXElement =>
  at(element(tagFor(component.source.react('ViewTransition')), [], asChildren(value)), value)

const isDelicate = (node: ElementNode) =>
  isField(node) || node.tagType !== 0 || attribute(node, 'ref')

/** It is shown a moment later than its state says, so it must need nothing of that state, and hold no field or ref. */
function canLag(node: ElementNode, test: t.Expression, context: Context): boolean {
  const names = variablesIn(test).map(({ name }) => name)
  const inside = node.loc.source.replace(directive(node, 'if')!.loc.source, '')

  return (
    !context.isConditional &&
    !context.prelude &&
    !allElements([node]).some(isDelicate) &&
    !names.some((name) => new RegExp(`\\b${name.replace('$', '\\$')}[.[!]`).test(inside))
  )
}

/** Shows a list a moment late, if its rows hold no field and are not known by their position. */
function deferList(value: t.Expression, row: ElementNode, context: Context): boolean {
  const loop = findAll(value, (next) => methodCall(next)?.name === 'map')[0] as Call | undefined
  const list = variableOf(methodCall(loop)?.object)
  const [callback] = loop?.arguments ?? []
  if (
    !list?.role ||
    !t.isFunction(callback) ||
    callback.params.length > 1 ||
    context.isConditional ||
    context.prelude ||
    allElements([row]).some(isDelicate)
  )
    return false
  const { source, unit } = context.component
  const shown = invent(prefixed('shown', list.name), { role: 'derived' })
  unit.body.push(at(statement`const ${shown} = ${list}`, placeOf(row)))
  unit.finishers.push(() => {
    unit.findDeclarator(shown)!.init =
      expression`${source.react('useDeferredValue')}(${mark(use(list), 'watched')})`
  })
  ;(loop!.callee as Member).object = use(shown)
  return true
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
  const isDeferred =
    name !== 'Transition' && child !== undefined && deferList(value, child, context)
  source.explain(
    node,
    isDeferred
      ? '`ViewTransition` animates the rows that come, go and move in a deferred list. It adds no classes: style it with `::view-transition-new` and `-old`.'
      : '`ViewTransition` animates only a change made inside `startTransition`, as a navigation is; any other comes at once. It adds no classes.',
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
