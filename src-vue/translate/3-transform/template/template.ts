import * as t from '@babel/types'
import type { SFCDescriptor } from '@vue/compiler-sfc'
import type { Component } from '../../1-read/component/component'
import { surveyOf } from '../../2-analyse/survey'
import { asValue, isCommentChild } from '../../syntax/jsx'
import { allElements, rootsOf } from '../../syntax/template'
import { readStyles } from '../styles/styles'
import { translateChildren } from './children'
import { FREE, type Context } from './context'
import { translateElement } from './element'
import { declareSlots } from './slots'

/** The template as JSX, in which state is still changed by assignment. */
export function translateTemplate(component: Component, sfc: SFCDescriptor): t.Expression {
  const { source, unit } = component
  const { template } = sfc
  const isHtml = !template?.lang || template.lang === 'html'
  if (template && !isHtml)
    source.manual(
      template.loc.start.line,
      `Turn this ${template.lang} template into HTML, and translate it again.`,
      'jsx',
    )
  const nodes = (isHtml && template?.ast?.children) || []
  const elements = allElements(nodes)
  declareSlots(
    component,
    elements.filter(({ tag }) => tag === 'slot'),
  )

  const roots = rootsOf(nodes)
  const styles = readStyles(component, sfc, elements)
  const context: Context = {
    ...surveyOf(unit),
    component,
    styles,
    locals: new Map(),
    keys: new Map(),
    elements,
    ancestors: [],
    roots: new Set(roots.map(({ loc }) => loc)),
    byPosition: new Set(),
    children: translateChildren,
    element: translateElement,
  }
  const children = translateChildren(
    nodes,
    context,
    component.isApp ? FREE : { start: false, end: false },
  )
  const [only, second] = children.filter((child) => !isCommentChild(child))
  if (second || !t.isJSXElement(only)) return asValue(children)
  const comments = children
    .filter(isCommentChild)
    .flatMap((child) => (child as t.JSXExpressionContainer).expression.innerComments ?? [])
  return Object.assign(only, { leadingComments: comments })
}
