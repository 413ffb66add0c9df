import * as t from '@babel/types'
import { callbackName } from '../../1-read/component/contract'
import { bodyOf, statement, substitute } from '../../syntax/code'
import { reactEvent } from '../../syntax/dom-names'
import { camelize } from '../../syntax/names'
import { bare, isCallback, isMember, keyOf, valueOf } from '../../syntax/nodes'
import { parseValue } from '../../syntax/parse'
import {
  allElements,
  argumentOf,
  attribute,
  directive,
  modifiersOf,
  placeOf,
  textOfDirective,
  type DirectiveNode,
  type Listener,
} from '../../syntax/template'
import { invent, variableOf } from '../../syntax/variable'
import { clone, containsOwn } from '../../syntax/walk'
import { expressionFrom, statementsFrom, valueFrom, type Context } from './context'
import type { Draft, Handler } from './draft'
import { isField, isTypedInto } from './fields'
import { onlyOnce, withModifiers } from './modifiers'
import { withoutPortalEvents } from './portal-events'
import { passAttribute, tellChild } from './tell-child'

function isFunctionValue(prop: DirectiveNode): boolean {
  try {
    const value = bare(parseValue(textOfDirective(prop), 1))
    return t.isIdentifier(value) || isMember(value) || isCallback(value)
  } catch {
    // Several statements.
    return false
  }
}

export function handlerFor(value: t.Expression, { tree }: Context): Handler {
  return {
    direct: value,
    body(event) {
      if (
        isCallback(value) &&
        !value.async &&
        value.params.every((next) => t.isIdentifier(next)) &&
        value.params.length < 2 &&
        !containsOwn(value.body, t.isReturnStatement)
      )
        return bodyOf(substitute(value, variableOf(value.params[0]), event))
      const takesNothing =
        (tree.functionOf(variableOf(value))?.params.length ?? variableOf(value)?.arity) === 0
      return [
        variableOf(value)?.isProp
          ? statement`${value}?.(${event})`
          : statement`${value}(${takesNothing ? [] : [event]})`,
      ]
    },
  }
}

function readHandler(prop: DirectiveNode, context: Context): Handler {
  if (!textOfDirective(prop).trim()) return { body: () => [] }
  if (isFunctionValue(prop)) return handlerFor(expressionFrom(prop.exp, context), context)
  return {
    body: (event) =>
      statementsFrom(prop.exp, {
        ...context,
        locals: new Map(context.locals).set('$event', event),
      }),
  }
}

export function listen(
  draft: Draft,
  given: string,
  read: Handler,
  prop: Listener,
  context: Context,
): void {
  const { source } = context.component
  const { node, target } = draft
  const modifiers = modifiersOf(prop)
  const place = placeOf(prop)
  const event =
    given === 'click' && modifiers.includes('right')
      ? 'contextmenu'
      : given === 'click' && modifiers.includes('middle')
        ? 'mouseup'
        : // Vue hears `@:click` as a click, on an element.
          target.isComponent
          ? given
          : given.replace(/^:/, '')
  const canHoldFocus =
    !target.isComponent &&
    allElements(node.children).length > 0 &&
    !/^(button|select|a)$/.test(node.tag)
  // React's onFocus and onBlur bubble.
  if (/^(focus|blur)$/.test(event) && canHoldFocus) modifiers.unshift('self')
  let handler = withModifiers(read, modifiers, event)
  if (!modifiers.includes('self')) handler = withoutPortalEvents(handler, node, context)
  if (modifiers.includes('once')) handler = onlyOnce(handler, prop, context)
  if (modifiers.length > 0)
    source.explain(
      prop,
      'React has no modifiers: the handler does that work itself.',
      'events',
      'v-on',
    )
  if (event.startsWith('vue:')) {
    if (event !== 'vue:mounted' || target.isComponent)
      return source.manual(
        prop,
        `React has no \`@${event}\`: use an effect or a ref callback.`,
        'lifecycle',
        'v-on',
      )
    const flag = invent('vnode')
    source.manual(
      prop,
      'A ref callback runs at every render, and not only at mount: check that this can be repeated.',
      'template-refs',
      'v-on',
    )
    return draft.on(
      'ref',
      {
        body: (element) => [
          statement`if (${element}) { const ${flag} = { el: ${element} }; ${handler.body(flag)} }`,
        ],
      },
      place,
    )
  }

  if (target.isComponent) {
    const declared = target.contract?.events[camelize(event)]
    const isNative = !declared && reactEvent(event) && !event.includes(':')
    const clashes = event === 'change' && directive(node, 'model') !== undefined
    const name =
      declared ?? (clashes ? 'onChangeEvent' : isNative ? reactEvent(event)! : callbackName(event))
    if (!declared && /^(input|change)$/.test(event)) tellChild(draft, `listener ${event}`, context)
    else if (!declared) passAttribute(draft, name, context)
    return draft.on(name, handler, place)
  }

  if (event === 'change' && isTypedInto(node)) {
    source.explain(
      prop,
      'React’s `onChange` fires at each key, so the DOM’s own `change` is set through a ref.',
      'v-model-inputs',
      'v-on',
    )
    return draft.onNativeChange(handler)
  }
  // React's `onInput` would run before the `onChange` that stores the new value.
  const isEditable = allElements([node]).some((next) => attribute(next, 'contenteditable'))
  const name = event === 'input' && !isEditable ? 'onChange' : reactEvent(event)
  if (!name)
    source.manual(
      prop,
      `React has no prop for the \`${event}\` event: add a listener in an effect.`,
      'events',
      'v-on',
    )
  if (event === 'change' && !isField(node))
    source.manual(
      prop,
      'React’s `onChange` fires at each key in a text field, and not only when it is left.',
      'v-model-inputs',
      'v-on',
    )
  if (modifiers.includes('prevent') && /^(wheel|touchstart|touchmove)$/.test(event))
    source.manual(
      prop,
      `React listens to \`${event}\` passively, so it cannot be prevented here: add a listener in an effect.`,
      'events',
      'v-on',
    )
  draft.on(
    `${name ?? callbackName(event)}${modifiers.includes('capture') ? 'Capture' : ''}`,
    handler,
    place,
  )
}

export function readOn(draft: Draft, prop: DirectiveNode, context: Context): void {
  const event = argumentOf(prop)
  if (event) return listen(draft, event, readHandler(prop, context), prop, context)
  const object = prop.arg ? undefined : valueFrom(prop, context)
  if (
    t.isObjectExpression(object) &&
    object.properties.every((item) => t.isObjectMember(item) && keyOf(item))
  ) {
    for (const item of object.properties)
      listen(
        draft,
        keyOf(item)!,
        handlerFor(clone(valueOf(item as t.ObjectProperty)), context),
        prop,
        context,
      )
    return
  }
  context.component.source.manual(
    prop,
    `React needs each event’s prop by name, such as \`onClick\`: \`${prop.loc.source}\` is left out.`,
    'events',
    'v-on',
  )
}
