import type {
  AttributeNode,
  DirectiveNode,
  ElementNode,
  SimpleExpressionNode,
  TemplateChildNode,
} from '@vue/compiler-dom'
import { locationAt } from './parse'

export type { AttributeNode, DirectiveNode, ElementNode, SimpleExpressionNode, TemplateChildNode }
export type Prop = AttributeNode | DirectiveNode

/** Vue's `NodeTypes`. Importing the enum would bring in a second copy of its compiler. */
export const NODE = {
  element: 1,
  text: 2,
  comment: 3,
  interpolation: 5,
  attribute: 6,
  directive: 7,
} as const

export const isElement = (node: TemplateChildNode | undefined): node is ElementNode =>
  node?.type === NODE.element
export const isDirective = (prop: Prop): prop is DirectiveNode => prop.type === NODE.directive
export const isComment = (node: TemplateChildNode): boolean => node.type === NODE.comment
export const isBlank = (node: TemplateChildNode): boolean =>
  node.type === NODE.text && !/[^ \t\r\n\f]/.test(node.content)

export const placeOf = (node: { loc: { start: { line: number } } }) => ({
  loc: locationAt(node.loc.start.line),
})

export const directive = (
  node: TemplateChildNode | undefined,
  name: string,
): DirectiveNode | undefined =>
  isElement(node) ? node.props.filter(isDirective).find((prop) => prop.name === name) : undefined

/** A directive's argument, unless it is in brackets. */
export function argumentOf({ arg }: DirectiveNode): string | undefined {
  return (arg as SimpleExpressionNode | undefined)?.isStatic
    ? (arg as SimpleExpressionNode).content
    : undefined
}

/** A `v-on`, or what stands in for one. */
export type Listener = Pick<DirectiveNode, 'loc' | 'modifiers'>

export const modifiersOf = ({ modifiers }: Listener): string[] =>
  modifiers.map(({ content }) => content)
export const textOfDirective = ({ exp }: DirectiveNode): string =>
  (exp as SimpleExpressionNode | undefined)?.content ?? ''

/** The name that an attribute or a `v-bind` sets. */
export const boundName = (prop: Prop): string | undefined =>
  !isDirective(prop) ? prop.name : prop.name === 'bind' ? argumentOf(prop) : undefined

export const attribute = (node: ElementNode, name: string): Prop | undefined =>
  node.props.find((prop) => boundName(prop) === name)

export function staticValue(node: ElementNode, name: string): string | undefined {
  const prop = attribute(node, name)
  return prop && !isDirective(prop) ? (prop.value?.content ?? '') : undefined
}

export const listensTo = (node: ElementNode, event: string): boolean =>
  node.props.some((prop) => isDirective(prop) && prop.name === 'on' && argumentOf(prop) === event)

export const allElements = (nodes: TemplateChildNode[]): ElementNode[] =>
  nodes.filter(isElement).flatMap((node) => [node, ...allElements(node.children)])

/** The branches of the `v-if` that starts here, with the comments between them, and where they end. */
export function chainAt(nodes: TemplateChildNode[], start: number) {
  const branches = [nodes[start] as ElementNode]
  const comments: TemplateChildNode[] = []
  let end = start
  for (let next = start + 1; next < nodes.length && !directive(branches.at(-1), 'else'); next++) {
    const node = nodes[next]!
    if (isBlank(node) || isComment(node)) continue
    if (!directive(node, 'else-if') && !directive(node, 'else')) break
    comments.push(...nodes.slice(end, next).filter(isComment))
    branches.push(node as ElementNode)
    end = next
  }
  return { branches, comments, end }
}

/** The one root element, or each branch of the one `v-if`. */
export function rootsOf(children: TemplateChildNode[]): ElementNode[] {
  const nodes = children.filter((node) => !isBlank(node) && !isComment(node))
  const [first] = nodes
  if (!isElement(first)) return []
  const branches = directive(first, 'if') ? chainAt(nodes, 0).branches : [first]
  if (branches.length < nodes.length) return []
  return branches.flatMap((node) =>
    directive(node, 'for')
      ? []
      : /^(template|transition|keep-?alive)$/i.test(node.tag)
        ? rootsOf(node.children)
        : [node],
  )
}
