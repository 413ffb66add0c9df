import * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import { slotName } from '../../1-read/component/contract'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { arrow, expression, property, statement } from '../../syntax/code'
import { asChildren, asValue, isCommentChild, type Child } from '../../syntax/jsx'
import { camelize } from '../../syntax/names'
import {
  argumentOf,
  attribute,
  boundName,
  directive,
  isBlank,
  isComment,
  isDirective,
  isElement,
  placeOf,
  staticValue,
  textOfDirective,
  type DirectiveNode,
  type ElementNode,
  type TemplateChildNode,
} from '../../syntax/template'
import { isMarked, mark, use } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { valueFrom, withParameters, type Context, type Edges } from './context'
import type { Draft } from './draft'

const slotProps = ({ props }: ElementNode) =>
  props.filter(
    (prop) =>
      !/^(name|key)$/.test(boundName(prop) ?? '') &&
      (!isDirective(prop) || /^(bind|on)$/.test(prop.name)),
  )

/** A slot is a function if any of its outlets passes props, so they are all looked at first. */
export function declareSlots({ signature }: Component, outlets: ElementNode[]): void {
  for (const node of outlets.filter(
    (outlet) => !attribute(outlet, 'name') || staticValue(outlet, 'name'),
  )) {
    const entry = signature.ensure('slot', staticValue(node, 'name') ?? 'default', {
      origin: placeOf(node) as t.Node,
    })
    entry.isScoped ||= slotProps(node).length > 0
  }
  signature.settleNames()
}

/** `<slot>` */
export function translateOutlet(node: ElementNode, context: Context, edges: Edges): t.Expression {
  const { signature, source } = context.component
  const fallback = context
    .children(node.children, context, edges)
    .filter((child) => !isCommentChild(child))
  if (attribute(node, 'name') && !staticValue(node, 'name')) {
    source.manual(
      node,
      'A slot is a prop in React, so its name cannot be worked out: take an object of nodes, or one render prop.',
      'slots',
      'slot',
    )
    return asValue(fallback)
  }
  const entry = signature.ensure('slot', staticValue(node, 'name') ?? 'default')
  entry.isInline ||= !edges.start || !edges.end
  source.explain(
    node,
    entry.isScoped
      ? `A scoped slot is a function prop, \`${entry.name}\`.`
      : `This slot is the \`${entry.name}\` prop.`,
    'slots',
    'slot',
  )
  const otherwise =
    fallback.length === 1 && t.isJSXText(fallback[0]) && !fallback[0].value.includes('&')
      ? t.stringLiteral(fallback[0].value)
      : asValue(fallback)
  if (!entry.isScoped)
    return fallback.length > 0 ? expression`${entry.variable} ?? ${otherwise}` : use(entry.variable)

  const given = t.objectExpression(
    slotProps(node).map((prop) => {
      if (isDirective(prop) && prop.name === 'on')
        return property(camelize(`on-${argumentOf(prop)}`), valueFrom(prop, context))
      return boundName(prop)
        ? property(camelize(boundName(prop)!), valueFrom(prop, context))
        : t.spreadElement(valueFrom(prop, context))
    }),
  )
  entry.type ??= context.component.unit.node.typeParameters
    ? undefined
    : toAnnotation(context.types.of(given))
  return fallback.length > 0
    ? expression`${entry.variable} ? ${entry.variable}(${given}) : ${otherwise}`
    : expression`${entry.variable}?.(${given})`
}

function contentOf(
  name: string,
  prop: DirectiveNode | undefined,
  nodes: TemplateChildNode[],
  draft: Draft,
  context: Context,
) {
  const declared = draft.target.contract?.slots[name]
  const pattern = prop && textOfDirective(prop).trim()
  const isScoped = declared?.isScoped ?? Boolean(pattern)
  const { params, prelude, inner } = withParameters(
    pattern ?? '',
    prop?.loc.start.line ?? 1,
    context,
  )
  const isFree = !declared?.isInline
  const children = context.children(
    nodes,
    isScoped ? inner : { ...inner, prelude: context.prelude },
    { start: isFree, end: isFree },
  )
  let value = asValue(children)
  // `false` would count as content, and hide the slot's fallback.
  if (t.isLogicalExpression(value) && isMarked(value, 'condition'))
    value = at(t.conditionalExpression(value.left, value.right, t.nullLiteral()), value)
  const isText =
    children.length === 1 && t.isJSXText(children[0]) && !children[0].value.includes('&')
  return {
    name: declared?.name ?? slotName(name, isScoped),
    isIgnored: draft.target.contract !== undefined && !declared,
    value: isScoped
      ? mark(arrow(params, [...prelude, statement`return ${value}`]), 'onComponent')
      : isText && name !== 'default'
        ? t.stringLiteral((children[0] as t.JSXText).value)
        : value,
  }
}

/** What a parent puts between a component's tags: props for named slots, and children for the default one. */
export function passSlots(draft: Draft, context: Context): Child[] {
  const { source } = context.component
  const { node } = draft
  const templates = node.children
    .filter(isElement)
    .filter((child) => child.tag === 'template' && directive(child, 'slot'))
  const loose = node.children.filter((child) => !templates.includes(child as ElementNode))
  const slots = templates.map((child) => ({
    holder: child,
    prop: directive(child, 'slot'),
    nodes: child.children,
  }))
  if (loose.some((child) => !isBlank(child) && !isComment(child)))
    slots.push({ holder: node, prop: directive(node, 'slot'), nodes: loose })

  let children: Child[] = []
  for (const { holder, prop, nodes } of slots) {
    const isIrregular =
      holder !== node && ['for', 'else', 'else-if'].some((name) => directive(holder, name))
    if (isIrregular || (prop?.arg && !argumentOf(prop))) {
      source.manual(
        holder,
        `A slot is a prop in React, so \`${prop?.loc.source}\` cannot be repeated or chosen here, and is left out.`,
        'slots',
        'v-slot',
      )
      continue
    }
    const { name, value, isIgnored } = contentOf(
      (prop && argumentOf(prop)) ?? 'default',
      prop,
      nodes,
      draft,
      context,
    )
    if (isIgnored) {
      source.explain(
        holder,
        'The component has no such slot, so Vue never showed this content.',
        'slots',
        'v-slot',
      )
      continue
    }
    const test = holder !== node && directive(holder, 'if')
    const given = test ? expression`${valueFrom(test, context)} ? ${value} : undefined` : value
    if (prop)
      source.explain(prop, `This slot’s content is the \`${name}\` prop.`, 'slots', 'v-slot')
    if (name === 'children') children = asChildren(given)
    else draft.set(name, given, placeOf(holder))
  }
  return children
}
