import * as t from '@babel/types'
import { bind, isMarked, type Variable } from './variable'
import { at, clone } from './walk'

export type Child = t.JSXElement['children'][number]
export type Tag = t.JSXOpeningElement['name']

export const tagFor = (variable: Variable): t.JSXIdentifier =>
  bind(t.jsxIdentifier(variable.name), variable)

export function attributeOf(name: string, value: t.Expression): t.JSXAttribute {
  const isPlainText = t.isStringLiteral(value) && !/["\n\\]|&\S+;/.test(value.value)
  const given = t.isBooleanLiteral(value, { value: true })
    ? null
    : isPlainText
      ? Object.assign(t.stringLiteral(value.value), {
          extra: { raw: `"${value.value}"`, rawValue: value.value },
        })
      : t.jsxExpressionContainer(value)
  return at(t.jsxAttribute(t.jsxIdentifier(name), given), value)
}

export function element(
  tag: Tag,
  attributes: t.JSXOpeningElement['attributes'],
  children: Child[],
): t.JSXElement {
  const isEmpty = children.length === 0
  return t.jsxElement(
    t.jsxOpeningElement(tag, attributes, isEmpty),
    isEmpty ? null : t.jsxClosingElement(clone(tag)),
    children,
  )
}

export const fragment = (children: Child[]): t.JSXFragment =>
  t.jsxFragment(t.jsxOpeningFragment(), t.jsxClosingFragment(), children)

export const isCommentChild = (child: Child): boolean =>
  t.isJSXExpressionContainer(child) && t.isJSXEmptyExpression(child.expression)

/** A fragment inside other markup needs no tags of its own. */
export function asChildren(value: t.Expression): Child[] {
  if (t.isJSXFragment(value)) return value.children
  if (t.isNullLiteral(value)) return []
  return [t.isJSXElement(value) ? value : at(t.jsxExpressionContainer(value), value)]
}

export function asValue(children: Child[]): t.Expression {
  const [first, second] = children
  if (!first) return t.nullLiteral()
  if (second || t.isJSXText(first) || isMarked(first, 'display') || isCommentChild(first))
    return at(fragment(children), first)
  return (t.isJSXExpressionContainer(first) ? first.expression : first) as t.Expression
}
