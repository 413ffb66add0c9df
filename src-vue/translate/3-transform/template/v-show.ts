// Before: <p v-show="isOpen">
// After: <p hidden={!isOpen}>, or a `display` style where a rule might override that attribute.
import * as t from '@babel/types'
import { mayMatch, rulesOf } from '../../2-analyse/css-rules'
import { expression, not, property } from '../../syntax/code'
import { keyOf, textOf } from '../../syntax/nodes'
import { attribute, type DirectiveNode } from '../../syntax/template'
import { is } from '../../syntax/type'
import { at } from '../../syntax/walk'
import { valueFrom, type Context } from './context'
import type { Draft } from './draft'

const RARELY_RESTYLED =
  /^(div|p|span|article|aside|header|footer|h[1-6]|small|strong|em|pre|table)$/

export function readShow(draft: Draft, prop: DirectiveNode, context: Context): void {
  context.component.source.explain(
    prop,
    '`v-show` only hides the element, so it keeps its state.',
    'conditionals',
    'v-show',
  )
  draft.reserve('style')
  draft.shownIf = valueFrom(prop, context)
}

function canBeHidden(
  { node, target, classes, styles, takesAttributes }: Draft,
  context: Context,
): boolean {
  if (
    target.isComponent ||
    takesAttributes ||
    !RARELY_RESTYLED.test(node.tag) ||
    attribute(node, 'hidden')
  )
    return false
  if (
    styles.some((item) => (keyOf(item) ?? 'display') === 'display') ||
    classes.some((value) => textOf(value) === undefined)
  )
    return false
  const rules = rulesOf(context.component.source.project)
  const names = classes.flatMap((value) => textOf(value)!.split(/\s+/).filter(Boolean))
  // A class with no rule here has one somewhere else.
  return (
    names.every((name) => rules.some((rule) => rule.classes.includes(name))) &&
    !rules.some(
      (rule) =>
        rule.properties.some((name) => name === 'display' || name === '@') && mayMatch(rule, node),
    )
  )
}

function opposite(test: t.Expression, { types }: Context): t.Expression {
  const isCount =
    t.isBinaryExpression(test) &&
    is(types.of(test.left), 'number') &&
    is(types.of(test.right), 'number')
  const operator =
    isCount && ({ '>': '<=', '<': '>=', '>=': '<', '<=': '>' } as const)[test.operator as '>']
  return operator ? { ...test, operator } : not(test)
}

export function finishShow(draft: Draft, context: Context): void {
  const { styles, shownIf } = draft
  if (!shownIf) return
  if (canBeHidden(draft, context))
    return void draft.set('hidden', opposite(shownIf, context), shownIf)
  // An `undefined` would override a `display` that comes from elsewhere.
  if (draft.target.isComponent || styles.some((item) => t.isSpreadElement(item))) {
    const otherwise = styles.length > 0 ? expression`{}` : expression`undefined`
    return void styles.push(
      at(t.spreadElement(expression`${shownIf} ? ${otherwise} : { display: 'none' }`), shownIf),
    )
  }
  const own = styles.findIndex((item) => keyOf(item) === 'display')
  const shown =
    own < 0 ? expression`undefined` : (styles.splice(own, 1)[0] as t.ObjectProperty).value
  styles.push(at(property('display', expression`${shownIf} ? ${shown} : 'none'`), shownIf))
}
