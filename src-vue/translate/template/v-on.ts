import * as t from '@babel/types'
import { callbackName } from '../component/contract'
import { bodyOf, expression, member, statement, substitute } from '../syntax/code'
import { camelize, capitalize, hyphenate } from '../syntax/names'
import { bare, isCallback, isMember, keyOf, valueOf } from '../syntax/nodes'
import { parseValue } from '../syntax/parse'
import { invent, use, variableOf, type Variable } from '../syntax/variable'
import { at, clone, containsOwn } from '../syntax/walk'
import {
  allElements,
  argumentOf,
  modifiersOf,
  placeOf,
  textOfDirective,
  type DirectiveNode,
} from './ast'
import { expressionFrom, statementsFrom, valueFrom, type Context } from './context'
import { reactEvent } from './dom-names'
import type { Draft, Handler } from './draft'
import { passAttribute } from './fallthrough'
import { isField, isTypedInto } from './fields'

const KEYS: Record<string, string[]> = {
  esc: ['Escape'],
  space: [' '],
  up: ['ArrowUp'],
  down: ['ArrowDown'],
  left: ['ArrowLeft'],
  right: ['ArrowRight'],
  delete: ['Delete', 'Backspace'],
}
const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta']
const BUTTONS = ['left', 'middle', 'right']
const NOT_KEYS = /^(stop|prevent|self|exact|capture|once|passive|native|ctrl|shift|alt|meta)$/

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

const join = (operator: '&&' | '||', tests: t.Expression[]) =>
  tests.reduce((all, test) => t.logicalExpression(operator, all, test))

function keyTest(keys: string[], event: Variable): t.Expression {
  return join(
    '||',
    keys.flatMap((key) =>
      key.length === 1
        ? expression`${event}.key.toLowerCase() === ${t.stringLiteral(key)}`
        : (KEYS[key] ?? [capitalize(camelize(hyphenate(key)))]).map(
            (name) => expression`${event}.key === ${t.stringLiteral(name)}`,
          ),
    ),
  )
}

/** Modifiers act in the order written, after the key is checked. */
function withModifiers(handler: Handler, modifiers: string[], name: string): Handler {
  const keys = /^key/.test(name) ? modifiers.filter((modifier) => !NOT_KEYS.test(modifier)) : []
  const testFor = (modifier: string, event: Variable): t.Expression | undefined => {
    if (modifier === 'self') return expression`${event}.target === ${event}.currentTarget`
    if (SYSTEM_KEYS.includes(modifier)) return member(event, `${modifier}Key`)
    const others = SYSTEM_KEYS.filter((key) => !modifiers.includes(key))
    if (modifier === 'exact' && others.length > 0)
      return join(
        '&&',
        others.map((key) => expression`!${member(event, `${key}Key`)}`),
      )
    const isButton = BUTTONS.includes(modifier) && !/^(key|contextmenu)/.test(name)
    return isButton
      ? expression`${event}.button === ${t.numericLiteral(BUTTONS.indexOf(modifier))}`
      : undefined
  }
  const guard = (test: t.Expression, body: t.Statement[]): t.Statement[] => {
    const [first, second] = body
    if (t.isIfStatement(first) && !second && !first.alternate)
      return [t.ifStatement(expression`${test} && ${first.test}`, first.consequent)]
    return [
      t.ifStatement(
        test,
        first && !second && t.isExpressionStatement(first) ? first : t.blockStatement(body),
      ),
    ]
  }
  if (modifiers.every((modifier) => /^(capture|passive|native|once)$/.test(modifier)))
    return handler
  return {
    body(event) {
      const body = modifiers.reduceRight((inner, modifier) => {
        if (modifier === 'stop') return [statement`${event}.stopPropagation()`, ...inner]
        if (modifier === 'prevent') return [statement`${event}.preventDefault()`, ...inner]
        const test = testFor(modifier, event)
        return test ? guard(test, inner) : inner
      }, handler.body(event))
      return keys.length > 0 ? guard(keyTest(keys, event), body) : body
    },
  }
}

function onlyOnce(
  handler: Handler,
  prop: DirectiveNode,
  { component, loopIndex }: Context,
): Handler {
  const flag = invent('hasFired')
  component.unit.declare(at(statement`let ${flag} = false`, placeOf(prop)))
  if (loopIndex)
    component.source.manual(
      prop,
      'Each row needs its own record of `.once`: move the row into a component.',
      'events',
      'v-on',
    )
  return { body: (event) => [statement`if (!${flag}) { ${flag} = true; ${handler.body(event)} }`] }
}

function listen(
  draft: Draft,
  given: string,
  read: Handler,
  prop: DirectiveNode,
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
        : given
  const canHoldFocus =
    !target.isComponent &&
    allElements(node.children).length > 0 &&
    !/^(button|select|a)$/.test(node.tag)
  // React's onFocus and onBlur bubble.
  if (/^(focus|blur)$/.test(event) && canHoldFocus) modifiers.unshift('self')
  let handler = withModifiers(read, modifiers, event)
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
    const clashes = event === 'change' && !target.contract && draft.has('onChange')
    const name =
      declared ?? (clashes ? 'onChangeEvent' : isNative ? reactEvent(event)! : callbackName(event))
    if (!declared) passAttribute(draft, name, context)
    return draft.on(name, handler, place)
  }

  if (event === 'change' && isTypedInto(node)) {
    source.explain(
      prop,
      'React’s `onChange` fires at each key, so the DOM’s own `change` is set through a ref.',
      'v-model-inputs',
      'v-on',
    )
    const nativeEvent = invent('event')
    return draft.on(
      'ref',
      {
        body: (field) => [
          statement`if (${field}) ${field}.onchange = ${handler.direct ?? expression`(${nativeEvent}) => { ${handler.body(nativeEvent)} }`}`,
        ],
      },
      place,
    )
  }
  const name = event === 'input' && isField(node) ? 'onChange' : reactEvent(event)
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

export const eventValue = (event: Variable): t.Expression => expression`${use(event)}.target.value`
