// Before: <input v-model.lazy="title">
// After: a field that keeps its own text, and hands it over when it is left or on Enter.
import type * as t from '@babel/types'
import { expression, member, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { listensTo, placeOf, staticValue } from '../../syntax/template'
import { invent, use } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { onCommit, orEmpty, showUnlessFocused, showUnsaved } from './fields'
import { isSoleWriter, type Model } from './model'

export function bindLazily(
  model: Model,
  name: string,
  assign: (text: t.Expression) => t.Statement,
): void {
  const { draft, context, modifiers, prop, read } = model
  const value = orEmpty(read(), context)
  const isText = /^(text|search|email|url|tel|password|number)$/.test(
    staticValue(draft.node, 'type') ?? 'text',
  )
  context.component.source.explain(
    prop,
    'React’s `onChange` fires at each key, so for `.lazy` the text is taken when the field is left, and on Enter.',
    'v-model-inputs',
    'v-model',
  )

  if (!isText || context.prelude || listensTo(draft.node, 'change')) {
    showUnlessFocused(draft, value)
    draft.onNativeChange({ body: () => [assign(member(draft.element, 'value'))] }, true)
  } else if (modifiers.length === 1 && isSoleWriter(model)) {
    draft.set('defaultValue', value, placeOf(prop))
    onCommit(
      draft,
      { body: (event) => [assign(expression`${event}.currentTarget.value`)] },
      'onKeyDown',
    )
  } else {
    const text = showUnsaved(draft, value, name, context)
    const commit = invent(prefixed('commit', name))
    context.component.unit.declare(
      at(
        statement`function ${commit}() { if (${text} === null) return; ${assign(use(text))}; ${text} = null }`,
        placeOf(prop),
      ),
    )
    onCommit(draft, { direct: use(commit), body: () => [statement`${commit}()`] }, 'onKeyDown')
  }
}
