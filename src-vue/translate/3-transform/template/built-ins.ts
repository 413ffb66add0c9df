import * as t from '@babel/types'
import { expression, statement } from '../../syntax/code'
import { asValue, attributeOf, element, tagFor } from '../../syntax/jsx'
import { toName, toPascal } from '../../syntax/names'
import { textOf } from '../../syntax/nodes'
import {
  argumentOf,
  attribute,
  directive,
  isDirective,
  isElement,
  placeOf,
  type ElementNode,
} from '../../syntax/template'
import { invent, use, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { askLibraries } from '../library'
import { FREE, valueFrom, type Context, type Edges } from './context'
import { translateKeepAlive } from './keep-alive'
import { translateTransition } from './transition'

/** An element that the app renders itself is not there during the first render. */
function findOnceMounted(
  selector: t.Expression,
  node: ElementNode,
  { component }: Context,
): Variable {
  const { source, unit } = component
  const target = invent(toName(textOf(selector)?.replace(/^[#.]/, '') ?? 'target'), {
    fallback: 'portalTarget',
  })
  const subscribe = unit.once('subscribe to nothing', () => {
    const variable = invent('subscribeToNothing')
    unit.hoist(statement`const ${variable} = () => () => {}`)
    return variable
  })
  const find = expression`() => document.querySelector(${selector})`
  unit.body.push(
    at(
      statement`const ${target} = ${source.react('useSyncExternalStore')}(${subscribe}, ${find})`,
      placeOf(node),
    ),
  )
  source.explain(
    node,
    'The portal’s target may be part of the same render, and `useSyncExternalStore` looks for it again once that is on the page.',
    'teleport',
    'Teleport',
  )
  return target
}

function teleport(node: ElementNode, context: Context): t.Expression {
  const { source } = context.component
  const { files } = source.project
  const to = attribute(node, 'to')
  const selector = to ? valueFrom(to, context) : t.stringLiteral('body')
  const id = /^#([\w-]+)$/.exec(textOf(selector) ?? '')?.[1]
  const isInPage = id && (files['index.html'] ?? files['public/index.html'])?.includes(`id="${id}"`)
  const content = () => asValue(context.children(node.children, context, FREE))
  const into = (target: t.Expression) =>
    expression`${source.imports.value('react-dom', 'createPortal')}(${content()}, ${target})`
  function portalTo(): t.Expression {
    if (textOf(selector) === 'body') return into(expression`document.body`)
    if (isInPage) return into(expression`document.getElementById(${t.stringLiteral(id)})!`)
    if (textOf(selector)) {
      const target = findOnceMounted(selector, node, context)
      return expression`${target} && ${into(use(target))}`
    }
    source.manual(
      node,
      'This element must be in the page before this component first renders.',
      'teleport',
      'Teleport',
    )
    return into(expression`document.querySelector(${selector}) ?? document.body`)
  }
  const portal = portalTo()
  source.explain(
    node,
    '`createPortal` renders its content into another element.',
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
  const ofLibrary = askLibraries(source, (library) => library.element?.(node, context, edges))
  if (ofLibrary) return ofLibrary
  switch (toPascal(node.tag)) {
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
      return undefined
  }
}
