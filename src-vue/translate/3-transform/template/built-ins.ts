import type * as t from '@babel/types'
import { expression } from '../../syntax/code'
import { asValue, attributeOf, element, tagFor } from '../../syntax/jsx'
import { toPascal } from '../../syntax/names'
import {
  argumentOf,
  attribute,
  boundName,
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

function teleport(node: ElementNode, context: Context): t.Expression {
  const { source } = context.component
  const to = attribute(node, 'to')
  const isBody = staticValue(node, 'to') === 'body'
  const content = () => asValue(context.children(node.children, context, FREE))
  const portal = expression`${source.imports.value('react-dom', 'createPortal')}(${content()}, ${isBody || !to ? expression`document.body` : expression`document.querySelector(${valueFrom(to, context)})!`})`
  source.explain(
    node,
    '`createPortal` renders its content into another element.',
    'teleport',
    'Teleport',
  )
  if (!isBody)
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
  const content = () => asValue(context.children(node.children, context, edges))
  switch (name) {
    case 'Teleport':
      return at(teleport(node, context), placeOf(node))
    case 'Suspense':
      return at(suspense(node, context), placeOf(node))
    case 'KeepAlive':
      source.manual(
        node,
        'This content loses its state when it goes: render each choice in an `Activity`, and hide those not on show.',
        'keep-alive',
        name,
      )
      return content()
    case 'Transition':
    case 'TransitionGroup': {
      source.manual(
        node,
        'React adds no transition classes, so this comes and goes at once: animate it with `ViewTransition` or CSS.',
        'transitions',
        name,
      )
      const tag = staticValue(node, 'tag')
      const props = node.props.filter((prop) =>
        /^(class|style|id|role|ref)$/.test(boundName(prop) ?? ''),
      )
      return tag
        ? context.element({ ...node, tag, tagType: 0, props } as ElementNode, context, edges)
        : content()
    }
    default:
      return askLibraries(source, (library) => library.element?.(node, context, edges))
  }
}
