import * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import { DYNAMIC_SLOTS } from '../../1-read/component/contract'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { expression, property } from '../../syntax/code'
import { asValue, isCommentChild } from '../../syntax/jsx'
import { camelize } from '../../syntax/names'
import {
  argumentOf,
  attribute,
  boundName,
  isDirective,
  placeOf,
  staticValue,
  type ElementNode,
} from '../../syntax/template'
import { use } from '../../syntax/variable'
import { valueFrom, type Context, type Edges } from './context'

const slotProps = ({ props }: ElementNode) =>
  props.filter(
    (prop) =>
      !/^(name|key)$/.test(boundName(prop) ?? '') &&
      (!isDirective(prop) || /^(bind|on)$/.test(prop.name)),
  )

const nameOfOutlet = (node: ElementNode): string =>
  staticValue(node, 'name') ?? (attribute(node, 'name') ? DYNAMIC_SLOTS : 'default')

/** A slot is a function if any of its outlets passes props, so they are all looked at first. */
export function declareSlots({ signature }: Component, outlets: ElementNode[]): void {
  for (const node of outlets) {
    const entry = signature.ensure('slot', nameOfOutlet(node), {
      origin: placeOf(node) as t.Node,
    })
    entry.isScoped ||= slotProps(node).length > 0 || entry.vueName === DYNAMIC_SLOTS
  }
  signature.settleNames()
}

/** `<slot>` */
export function translateOutlet(node: ElementNode, context: Context, edges: Edges): t.Expression {
  const { signature, source } = context.component
  const fallback = context
    .children(node.children, context, edges)
    .filter((child) => !isCommentChild(child))
  const entry = signature.ensure('slot', nameOfOutlet(node))
  entry.hasFallback ||= fallback.length > 0
  entry.isConditional ||= context.isConditional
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
    slotProps(node).flatMap(
      (prop): t.ObjectExpression['properties'][number] | t.ObjectExpression['properties'] => {
        if (isDirective(prop) && prop.name === 'on')
          return property(camelize(`on-${argumentOf(prop)}`), valueFrom(prop, context))
        const value = valueFrom(prop, context)
        if (boundName(prop)) return property(camelize(boundName(prop)!), value)
        return t.isObjectExpression(value) ? value.properties : t.spreadElement(value)
      },
    ),
  )
  entry.type ??= context.component.unit.node.typeParameters
    ? undefined
    : toAnnotation(context.types.of(given))
  const slot =
    entry.vueName === DYNAMIC_SLOTS
      ? expression`${entry.variable}?.[${valueFrom(attribute(node, 'name')!, context)}]`
      : entry.variable
  const call = expression`${slot}?.(${given})`
  return fallback.length > 0 ? expression`${call} ?? ${otherwise}` : call
}
