import * as t from '@babel/types'
import { displayOf, laysOutChildren } from '../../2-analyse/display'
import { breaksLine } from '../../syntax/dom-names'
import { asChildren, type Child } from '../../syntax/jsx'
import {
  chainAt,
  directive,
  isBlank,
  isComment,
  isElement,
  NODE,
  placeOf,
  type ElementNode,
  type TemplateChildNode,
} from '../../syntax/template'
import { mark } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { expressionFrom, type Context, type Edges } from './context'
import { translateIf } from './v-if'

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\u00a0': '&nbsp;',
}

function textChild(text: string, keepsLines: boolean): Child {
  if (/[{}]/.test(text) || (keepsLines && /\n|\s\s/.test(text)))
    return t.jsxExpressionContainer(t.stringLiteral(text))
  return t.jsxText(text.replace(/&(?=\S*;)|[<>\u00a0]/g, (character) => ENTITIES[character]!))
}

function commentChild(node: TemplateChildNode): Child {
  const text = node.type === NODE.comment ? node.content.trim().replaceAll('*/', '* /') : ''
  return at(
    t.jsxExpressionContainer(t.addComment(t.jsxEmptyExpression(), 'inner', ` ${text} `)),
    placeOf(node),
  )
}

/** Vue has condensed the white space already. What is left stays, unless it cannot show. */
export function translateChildren(
  nodes: TemplateChildNode[],
  context: Context,
  edges: Edges,
): Child[] {
  const keepsLines = context.ancestors.some(({ tag }) => tag === 'pre' || tag === 'textarea')
  const { source } = context.component
  const hasText = nodes.some((node) => node.type === NODE.text)
  const isLaidOut = hasText && laysOutChildren(context.ancestors.at(-1), source)
  const startsLine = (node: ElementNode) =>
    breaksLine(node.tag) ||
    (isLaidOut && node.tagType === 0) ||
    (hasText && /^(block|flex|grid)$/.test(displayOf(node, source) ?? ''))

  function isFreeBeside(index: number, direction: 1 | -1): boolean {
    let position = index + direction
    while (nodes[position] && isComment(nodes[position]!)) position += direction
    const neighbour = nodes[position]
    if (!neighbour) return direction < 0 ? edges.start : edges.end
    if (neighbour.type === NODE.text)
      return (
        !isBlank(nodes[index]!) &&
        isElement(nodes[index]) &&
        (direction < 0 ? / $/ : /^ /).test(neighbour.content)
      )
    return (
      isElement(neighbour) &&
      startsLine(neighbour) &&
      !directive(neighbour, 'if') &&
      !directive(neighbour, 'show')
    )
  }

  const children: Child[] = []
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!
    if (node.type === NODE.text) {
      let text = node.content
      if (!keepsLines && isFreeBeside(index, -1)) text = text.replace(/^ /, '')
      if (!keepsLines && isFreeBeside(index, 1)) text = text.replace(/ $/, '')
      const line =
        node.loc.start.line + (/^\s*/.exec(node.loc.source)![0].match(/\n/g)?.length ?? 0)
      if (text)
        children.push(at(textChild(text, keepsLines), placeOf({ loc: { start: { line } } })))
    } else if (node.type === NODE.interpolation) {
      children.push(
        at(
          mark(t.jsxExpressionContainer(expressionFrom(node.content, context)), 'display'),
          placeOf(node),
        ),
      )
    } else if (isComment(node)) {
      children.push(commentChild(node))
    } else if (isElement(node)) {
      const { branches, comments, end } = directive(node, 'if')
        ? chainAt(nodes, index)
        : { branches: [], comments: [], end: index }
      const own = { start: isFreeBeside(index, -1), end: isFreeBeside(end, 1) }
      children.push(
        ...comments.map(commentChild),
        ...asChildren(
          branches.length > 0
            ? translateIf(branches, context, own)
            : context.element(node, context, own),
        ),
      )
      index = end
    }
  }
  return children
}
