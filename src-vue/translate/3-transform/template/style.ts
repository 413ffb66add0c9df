import * as t from '@babel/types'
import { parseStringStyle } from '@vue/shared'
import { keyNode, property } from '../../syntax/code'
import { camelize } from '../../syntax/names'
import { keyOf, textOf } from '../../syntax/nodes'
import { placeOf } from '../../syntax/template'
import { may } from '../../syntax/type'
import { variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { expressionFrom, type Context } from './context'
import type { Draft } from './draft'
import { passAttribute } from './tell-child'
import { finishShow } from './v-show'

const HOLE = /\0(\d+)\0/
const styleName = (name: string): string =>
  name.startsWith('--') ? name : camelize(name.replace(/^-ms/, 'ms'))

/** A string that is built from parts, with a numbered hole for each part that is not text. */
function withHoles(node: t.Expression, parts: t.Expression[]): string {
  if (t.isStringLiteral(node)) return node.value
  if (t.isTemplateLiteral(node))
    return node.quasis
      .map(
        ({ value }, index) =>
          value.cooked +
          (node.expressions[index]
            ? `\0${parts.push(node.expressions[index] as t.Expression) - 1}\0`
            : ''),
      )
      .join('')
  const isJoin =
    t.isBinaryExpression(node, { operator: '+' }) &&
    (textOf(node.left) !== undefined || t.isBinaryExpression(node.left, { operator: '+' }))
  return isJoin
    ? withHoles(node.left as t.Expression, parts) + withHoles(node.right, parts)
    : `\0${parts.push(node) - 1}\0`
}

function parseStyle(value: t.Expression): t.ObjectProperty[] | undefined {
  const parts: t.Expression[] = []
  const text = withHoles(value, parts)
  const entries = Object.entries(parseStringStyle(text))
  if (
    entries.some(([name]) => HOLE.test(name)) ||
    text.split(';').some((piece) => HOLE.test(piece) && !piece.includes(':'))
  )
    return undefined
  return entries.map(([name, given]) => {
    const pieces = String(given).split(HOLE)
    const quasis = pieces
      .filter((_, index) => index % 2 === 0)
      .map((raw) => t.templateElement({ raw: raw.replace(/[`\\]/g, '\\$&') }))
    const holes = pieces.filter((_, index) => index % 2 === 1).map((index) => parts[Number(index)]!)
    return at(
      property(
        styleName(name),
        holes.length > 0 ? t.templateLiteral(quasis, holes) : t.stringLiteral(pieces[0]!),
      ),
      value,
    )
  })
}

function entriesOf(value: t.Expression, context: Context): Draft['styles'] {
  if (t.isArrayExpression(value))
    return value.elements.flatMap((item) => (t.isExpression(item) ? entriesOf(item, context) : []))
  if (t.isNullLiteral(value)) return []
  if (t.isObjectExpression(value)) {
    return (value.properties as Draft['styles']).map((item) =>
      t.isObjectProperty(item) && keyOf(item)
        ? { ...item, key: keyNode(styleName(keyOf(item)!)), computed: false }
        : item,
    )
  }
  const asObject = (part: t.Expression) => t.objectExpression(entriesOf(part, context))
  if (t.isConditionalExpression(value))
    return [
      t.spreadElement(
        t.conditionalExpression(value.test, asObject(value.consequent), asObject(value.alternate)),
      ),
    ]
  if (t.isLogicalExpression(value, { operator: '&&' }))
    return [
      t.spreadElement(
        t.conditionalExpression(value.left, asObject(value.right), t.objectExpression([])),
      ),
    ]
  const parsed = parseStyle(value)
  if (parsed) return parsed
  const type = context.types.of(value)
  if (
    may(type, 'string', 'array') ||
    Object.keys(type.fields ?? {}).some((key) => styleName(key) !== key)
  )
    context.component.source.manual(
      value,
      'React takes a style only as one object, with names in camel case.',
      'styling',
      'v-bind',
    )
  return [t.spreadElement(value)]
}

export function readStyle(draft: Draft, value: t.Expression, context: Context): void {
  draft.reserve('style')
  draft.styles.push(...entriesOf(value, context))
}

export function finishStyle(draft: Draft, context: Context): void {
  const { styles } = draft
  const { source } = context.component
  const isTop = context.ancestors
    .slice(0, -1)
    .every(
      ({ tag }) => tag === 'template' || /^(transition|teleport|keep-?alive|suspense)/i.test(tag),
    )
  if (isTop)
    styles.unshift(
      ...context.styles.variables.map(({ name, code, line }) =>
        property(name, expressionFrom({ content: code, loc: { start: { line } } }, context)),
      ),
    )
  finishShow(draft, context)
  const [first, second] = styles
  if (!first) return
  const value = t.isSpreadElement(first) && !second ? first.argument : t.objectExpression(styles)
  const isLoose = (item: t.Node) =>
    t.isSpreadElement(item)
      ? !variableOf(item.argument)?.isProp && !t.isConditionalExpression(item.argument)
      : /^(position|textAlign|flexDirection|visibility|pointerEvents)$/.test(keyOf(item) ?? '') &&
        !t.isLiteral((item as t.ObjectProperty).value)
  const needsCast = styles.some(
    (item) => keyOf(item)?.startsWith('--') || (source.isTyped && isLoose(item)),
  )
  draft.set(
    'style',
    needsCast ? t.tsAsExpression(value, source.imports.type('react', 'CSSProperties')) : value,
    first.loc ? first : placeOf(draft.node),
  )
  passAttribute(draft, 'style', context)
}
