import type * as t from '@babel/types'
import { expression } from '../../syntax/code'
import { asValue, attributeOf, element, tagFor } from '../../syntax/jsx'
import { toPascal } from '../../syntax/names'
import {
  argumentOf,
  attribute,
  directive,
  isDirective,
  isElement,
  placeOf,
  staticValue,
  type ElementNode,
} from '../../syntax/template'
import { at } from '../../syntax/walk'
import { askLibraries } from '../library'
import { FREE, valueFrom, type Context, type Edges } from './context'
import { translateKeepAlive } from './keep-alive'
import { translateTransition } from './transition'

function teleport(node: ElementNode, context: Context): t.Expression {
  const { source } = context.component
  const to = attribute(node, 'to')
  const isBody = staticValue(node, 'to') === 'body'
  const content = () => asValue(context.children(node.children, context, FREE))
  const portal = expression`${source.imports.value('react-dom', 'createPortal')}(${content()}, ${isBody || !to ? expression`document.body` : expression`document.querySelector(${valueFrom(to, context)}) ?? document.body`})`
  source.explain(
    node,
    '`createPortal` renders its content into another element.',
    'teleport',
    'Teleport',
  )
  const id = /^#([\w-]+)$/.exec(staticValue(node, 'to') ?? '')?.[1]
  const isInPage = id && source.project.files['index.html']?.includes(`id="${id}"`)
  if (!isBody && !isInPage)
    source.manual(
      node,
      'This element must be in the page before this component first renders.',
      'teleport',
      'Teleport',
    )
  if (context.ancestors.some((outer) => outer.tagType === 0 && directive(outer, 'on')))
    source.manual(
      node,
      'In React, events from a portal bubble to the handlers around it here: stop them if that is not wanted.',
      'teleport',
      'Teleport',
    )
  const disabled = attribute(node, 'disabled')
  return !disabled
    ? portal
    : isDirective(disabled)
      ? expression`${valueFrom(disabled, context)} ? ${content()} : ${portal}`
      : content()
}

function suspense(node: ElementNode, context: Context): t.Expression {
  const slot = (name: string) =>
    node.children
      .filter(isElement)
      .find(
        (child) =>
          directive(child, 'slot') && (argumentOf(directive(child, 'slot')!) ?? 'default') === name,
      )
  const fallback = slot('fallback')
  const content = slot('default')?.children ?? node.children.filter((child) => child !== fallback)
  context.component.source.explain(
    node,
    'React’s `Suspense` takes its fallback as a prop.',
    'suspense-and-errors',
    'Suspense',
  )
  const attributes = fallback
    ? [attributeOf('fallback', asValue(context.children(fallback.children, context, FREE)))]
    : []
  return element(
    tagFor(context.component.source.react('Suspense')),
    attributes,
    context.children(content, context, FREE),
  )
}

/** Vue's own components, or nothing for any other tag. */
export function translateBuiltIn(
  node: ElementNode,
  context: Context,
  edges: Edges,
): t.Expression | undefined {
  const { source } = context.component
  const name = toPascal(node.tag)

  switch (name) {
    case 'Teleport':
      return at(teleport(node, context), placeOf(node))
    case 'Suspense':
      return at(suspense(node, context), placeOf(node))
    case 'KeepAlive':
      return at(translateKeepAlive(node, context, edges), placeOf(node))
    case 'Transition':
    case 'TransitionGroup':
      return at(translateTransition(node, context, edges), placeOf(node))
    default:
      return askLibraries(source, (library) => library.element?.(node, context, edges))
  }
}
