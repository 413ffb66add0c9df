// Before: <a href="javascript:void(0)" @click="open">, which React refuses to follow.
// After: <a href="#">, with the default prevented.
import * as t from '@babel/types'
import { statement } from '../../syntax/code'
import { argumentOf, isDirective, modifiersOf, placeOf, staticValue } from '../../syntax/template'
import type { Variable } from '../../syntax/variable'
import type { Context } from './context'
import type { Draft } from './draft'

const DOES_NOTHING = /^\s*javascript:\s*(void\s*(\(\s*0?\s*\)|0))?\s*;?\s*$/i

export function finishLink(draft: Draft, { component: { source } }: Context): void {
  const { node } = draft
  const address = node.tag === 'a' ? (staticValue(node, 'href') ?? '') : ''
  if (!/^\s*javascript:/i.test(address)) return
  if (!DOES_NOTHING.test(address))
    return source.manual(
      node,
      'React throws on a `javascript:` address: move this code into `onClick`.',
      'events',
    )
  source.explain(
    node,
    'React throws on a `javascript:` address, so the link has `#` and prevents the default. A `button` would say it better.',
    'events',
  )
  draft.set('href', t.stringLiteral('#'))
  const isPrevented = node.props.some(
    (prop) =>
      isDirective(prop) && argumentOf(prop) === 'click' && modifiersOf(prop).includes('prevent'),
  )
  if (isPrevented) return
  const body = (event: Variable) => [statement`${event}.preventDefault()`]
  draft.on('onClick', { body }, placeOf(node), true)
}
