import * as t from '@babel/types'
import { expression } from '../../syntax/code'
import { isCall, textOf } from '../../syntax/nodes'
import { placeOf } from '../../syntax/template'
import { is, seems } from '../../syntax/type'
import { variableOf } from '../../syntax/variable'
import { rootsOfTag } from '../styles/reach'
import type { Context } from './context'
import type { Draft } from './draft'
import { passAttribute } from './tell-child'

function isText(value: t.Expression, { types }: Context): boolean {
  if (t.isConditionalExpression(value))
    return [value.consequent, value.alternate].every((part) =>
      t.isLiteral(part) || t.isMemberExpression(part)
        ? t.isStringLiteral(part) || t.isTemplateLiteral(part) || is(types.of(part), 'string')
        : false,
    )
  if (isCall(value) && /^(cn|clsx|classNames|twMerge)$/.test(variableOf(value.callee)?.name ?? ''))
    return true
  const type = types.of(value)
  return (
    (is(type, 'string', 'null') && !type.hasNull) ||
    (variableOf(value)?.name === 'className' && !seems(type, 'object', 'array'))
  )
}

export function finishClass(draft: Draft, context: Context): void {
  const { source } = context.component
  const given = draft.classes.flatMap((value) =>
    t.isArrayExpression(value) && value.elements.every((item) => t.isExpression(item))
      ? value.elements
      : [value],
  )
  const isTop = context.ancestors.slice(0, -1).every(({ tagType }) => tagType !== 0)
  const roots = () => rootsOfTag(draft.node, draft.target.path, source)
  const parts = context.styles
    .rename(given, draft.node, roots, isTop)
    .filter((part) => textOf(part) !== '')
  const [first, second] = parts
  if (!first) return
  const needsClsx = second !== undefined || !isText(first, context)
  if (needsClsx)
    source.explain(
      first.loc ? first : draft.node,
      '`className` takes one string, and `clsx` builds it from objects and arrays as Vue does.',
      'styling',
      'v-bind',
    )
  draft.set(
    'className',
    needsClsx ? expression`${source.imports.value('clsx', 'clsx')}(${parts})` : first,
    given[0]?.loc ? given[0] : placeOf(draft.node),
  )
  if (!draft.target.contract?.props.class) passAttribute(draft, 'className', context)
}
