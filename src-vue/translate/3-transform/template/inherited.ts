// Before: a root element that takes whatever its parent sets and no prop declares.
// After: className, style, listeners and ...rest among the component's props, and put on that element.
import * as t from '@babel/types'
import { callbackType } from '../../1-read/component/emits'
import { annotate, namedType, tsType } from '../../syntax/code'
import { use, variableOf } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import type { Context } from './context'
import { calling, type Draft } from './draft'
import { isTypedInto } from './fields'
import { passAttribute } from './tell-child'
import { listen } from './v-on'

export function finishAttributes(draft: Draft, context: Context): void {
  const isRoot = context.roots.has(draft.node.loc) && context.component.inheritsAttributes
  if (draft.takesAttributes || isRoot) receiveAttributes(draft, context, draft.takesAttributes)
}

/** Hands an element the attributes that the parent set and no prop declares. `isExplicit` is `v-bind="$attrs"`. */
function receiveAttributes(draft: Draft, context: Context, isExplicit: boolean): void {
  const { component } = context
  const { signature, source } = component
  const given = component.used('attribute')
  // React's `onChange` and `onInput` are not the DOM's events, so each is taken by name.
  for (const event of component.used('listener')) {
    const eventType = event === 'change' && isTypedInto(draft.node) ? 'globalThis.Event' : 'Event'
    const { variable } = signature.ensure('event', event, {
      type: callbackType([annotate(t.identifier('event'), namedType(eventType))]),
    })
    listen(draft, event, calling(use(variable)), { loc: draft.node.loc, modifiers: [] }, context)
  }
  if (!isExplicit && given.length === 0) return
  const isWanted = (name: string, isOwn: boolean) => (isExplicit ? isOwn : given.includes(name))
  const taken = new Set<string>()
  const take = (name: string, type?: t.TSType) => {
    taken.add(name)
    return use(signature.ensure('attribute', name, { type }).variable)
  }

  if (isWanted('className', draft.classes.length > 0))
    draft.classes.push(take('className', t.tsStringKeyword()))
  if (isWanted('style', draft.styles.length > 0))
    draft.styles.push(t.spreadElement(take('style', source.imports.type('react', 'CSSProperties'))))
  const isFree = (name: string) =>
    !signature.all().some((entry) => entry.name === name && entry.kind !== 'attribute')
  for (const name of draft.handled())
    if (name !== 'ref' && isFree(name) && isWanted(name, true))
      draft.on(name, calling(take(name)), {})
  for (const name of given) passAttribute(draft, name, context)
  source.explain(
    draft.node,
    'Nothing falls through in React: the component takes the parent’s attributes as props, and puts them here.',
    'attrs',
    '$attrs',
  )
  if (!isExplicit && given.every((name) => taken.has(name))) return

  const clash = given.find((name) => !isFree(name))
  if (clash)
    source.manual(
      draft.node,
      `A parent’s \`${clash}\` fell through in Vue, but is one of this component’s own props in React.`,
      'attrs',
      '$attrs',
    )
  draft.spread(use(signature.restVariable()))
  const { tag, isComponent } = draft.target
  const of = isComponent
    ? variableOf(tag)?.imported && t.tsTypeQuery(use(variableOf(tag)!))
    : t.isJSXIdentifier(tag) && !variableOf(tag) && t.tsLiteralType(t.stringLiteral(tag.name))
  const props = of && source.imports.type('react', 'ComponentProps', clone(of))
  signature.rest!.target ??= props ? (isComponent ? tsType`Partial<${props}>` : props) : undefined
}
