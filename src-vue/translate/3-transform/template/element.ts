import * as t from '@babel/types'
import { displayOf, laysOutChildren } from '../../2-analyse/display'
import { expression, member, statement } from '../../syntax/code'
import { isBlock } from '../../syntax/dom-names'
import { asValue, attributeOf, element, tagFor } from '../../syntax/jsx'
import { toPascal } from '../../syntax/names'
import {
  attribute,
  boundName,
  directive,
  isDirective,
  placeOf,
  type DirectiveNode,
  type ElementNode,
} from '../../syntax/template'
import { may } from '../../syntax/type'
import { invent, mark, use } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { translateBuiltIn } from './built-ins'
import { finishClass } from './class'
import { FREE, valueFrom, type Context, type Edges } from './context'
import { readCustomDirective } from './custom-directive'
import { Draft } from './draft'
import { readSelected } from './fields'
import { finishLink } from './idle-links'
import { finishAttributes } from './inherited'
import { withKey } from './keys'
import { describeOptions } from './options'
import { readRef } from './refs'
import { finishRootElement } from './root-element'
import { withValueFromOptions } from './selected-options'
import { translateOutlet } from './slots'
import { finishStyle } from './style'
import { targetOf } from './target'
import { tellChild } from './tell-child'
import { readAttribute } from './v-bind'
import { translateFor } from './v-for'
import { readModel } from './v-model'
import { readOn } from './v-on'
import { readShow } from './v-show'
import { passSlots } from './v-slot'

function readDirective(draft: Draft, prop: DirectiveNode, context: Context): void {
  const { source } = context.component
  switch (prop.name) {
    case 'on':
      return readOn(draft, prop, context)
    case 'model':
      return readModel(draft, prop, context)
    case 'show':
      return readShow(draft, prop, context)
    case 'text':
      draft.content = [
        at(mark(t.jsxExpressionContainer(valueFrom(prop, context)), 'display'), placeOf(prop)),
      ]
      return
    case 'html':
      draft.content = []
      draft.set(
        'dangerouslySetInnerHTML',
        expression`{ __html: ${valueFrom(prop, context)} }`,
        placeOf(prop),
      )
      return source.explain(
        prop,
        '`v-html` is `dangerouslySetInnerHTML`, and is as unsafe with text from users.',
        'jsx',
        'v-html',
      )
    case 'memo':
      return source.manual(
        prop,
        'This renders every time now: to skip it, move it into a component wrapped in `memo`.',
        'rerenders',
        'v-memo',
      )
    case 'slot':
    case 'cloak':
    case 'pre':
      return
    default:
      readCustomDirective(draft, prop, context)
  }
}

/** A model that this parent does not bind needs state in the child, and a prop that it leaves out needs a check. */
function noteModels(draft: Draft, context: Context): void {
  if (!draft.target.contract) return
  const { props, events } = draft.target.contract
  for (const [name, { name: reactName }] of Object.entries(props)) {
    const given = draft.valueOf(reactName)
    if (!draft.has(reactName) || (given && may(context.types.of(given), 'null')))
      tellChild(draft, `omitted ${name}`, context)
    const callback = events[`update:${name}`]
    if (callback && !draft.has(callback))
      tellChild(draft, `${draft.has(reactName) ? 'unheard' : 'unbound'} ${name}`, context)
  }
}

/** A space at either end of its content cannot show. */
const isBox = (node: ElementNode, { ancestors, component: { source } }: Context): boolean =>
  isBlock(node.tag) ||
  displayOf(node, source) !== undefined ||
  laysOutChildren(ancestors.at(-1), source)

function giveKey(draft: Draft): void {
  const { prop, field } = draft.target.contract?.keyedBy ?? {}
  const value = prop && draft.valueOf(prop)
  if (value && !draft.has('key'))
    mark(draft.set('key', field ? member(clone(value), field) : clone(value)), 'askedFor')
}

function translateOnce(
  node: ElementNode,
  prop: DirectiveNode,
  context: Context,
  edges: Edges,
): t.Expression {
  const { source, unit } = context.component
  const value = translateElement(
    { ...node, props: node.props.filter((other) => other !== prop) } as ElementNode,
    context,
    edges,
  )
  if (context.prelude) {
    source.manual(
      prop,
      'This renders every time now: keep its first value in a component’s state.',
      'rerenders',
      'v-once',
    )
    return value
  }
  const kept = invent('renderedOnce', { role: 'state', stability: 'constant' })
  unit.body.push(at(statement`const ${kept} = ${value}`, placeOf(prop)))
  source.explain(
    prop,
    'State keeps the element from the first render, so it never updates.',
    'rerenders',
    'v-once',
  )
  return use(kept)
}

export function translateElement(node: ElementNode, outer: Context, edges: Edges): t.Expression {
  const once = directive(node, 'once')
  if (once) return translateOnce(node, once, outer, edges)
  if (directive(node, 'for')) return translateFor(node, outer)
  const withValue = withValueFromOptions(node)
  if (withValue !== node) return translateElement(withValue, outer, edges)
  const context = { ...outer, ancestors: [...outer.ancestors, node] }
  if (node.tag === 'slot') return at(translateOutlet(node, context, edges), placeOf(node))
  if (node.tagType === 3) {
    const content = at(asValue(context.children(node.children, context, edges)), placeOf(node))
    const key = attribute(node, 'key')
    return key ? withKey(content, valueFrom(key, context), context.component.source) : content
  }
  const builtIn = translateBuiltIn(node, context, edges)
  if (builtIn) return builtIn

  const draft = new Draft(node, targetOf(node, context))
  for (const prop of node.props) {
    const name = boundName(prop)
    if (name === 'is' && /^component$/i.test(node.tag)) continue
    if (draft.target.takeProp?.(draft, prop)) continue
    if (name === 'ref') readRef(draft, prop, context)
    else if (!isDirective(prop) || prop.name === 'bind') readAttribute(draft, prop, context)
    else readDirective(draft, prop, context)
  }
  const children =
    draft.content ??
    (draft.target.isComponent
      ? passSlots(draft, context)
      : context.children(node.children, context, isBox(node, outer) ? FREE : edges))
  readSelected(draft)
  finishLink(draft, context)
  describeOptions(draft, context)
  finishAttributes(draft, context)
  finishRootElement(draft, context)
  finishClass(draft, context)
  finishStyle(draft, context)
  draft.target.finish?.(draft)
  noteModels(draft, context)
  giveKey(draft)
  const made = at(
    element(draft.target.tag, draft.finish(), [...draft.firstChildren, ...children]),
    placeOf(node),
  )
  mark(made, 'mayBeUnshown', draft.mayHideChildren)
  mark(made.openingElement, 'stateless', draft.target.contract?.holdsState === false)
  if (made.closingElement) at(made.closingElement, placeOf({ loc: { start: node.loc.end } }))
  // With nothing to show while it loads, the whole page would wait for it.
  const isInSuspense = outer.ancestors.some(({ tag }) => toPascal(tag) === 'Suspense')
  const { isLazy, fallback } = draft.target
  const waiting = fallback ? [attributeOf('fallback', element(tagFor(fallback), [], []))] : []
  return isLazy && !isInSuspense
    ? at(element(tagFor(context.component.source.react('Suspense')), waiting, [made]), made)
    : made
}
