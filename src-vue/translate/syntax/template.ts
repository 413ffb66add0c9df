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

export const modifiersOf = ({ modifiers }: DirectiveNode): string[] =>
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
