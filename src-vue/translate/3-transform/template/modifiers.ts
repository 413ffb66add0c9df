import * as t from '@babel/types'
import { expression, member, statement } from '../../syntax/code'
import { camelize, capitalize, hyphenate } from '../../syntax/names'
import { placeOf, type Listener } from '../../syntax/template'
import { invent, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import type { Context } from './context'
import type { Handler } from './draft'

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
export function withModifiers(handler: Handler, modifiers: string[], name: string): Handler {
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

export function onlyOnce(
  handler: Handler,
  prop: Listener,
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
