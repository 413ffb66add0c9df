// Before: <RouterLink :to="…"> and <RouterView>
// After: Link, or NavLink where a class says that it is active, and Outlet.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { vueName } from '../../1-read/vue-names'
import { rulesOf } from '../../2-analyse/css-rules'
import { valueFrom, type Context, type Edges } from '../../3-transform/template/context'
import type { Draft, Target } from '../../3-transform/template/draft'
import { expression, member, property } from '../../syntax/code'
import { asValue, attributeOf, element, tagFor } from '../../syntax/jsx'
import { hyphenate, toPascal } from '../../syntax/names'
import { isCall, optionOf, textOf } from '../../syntax/nodes'
import {
  attribute,
  boundName,
  directive,
  isDirective,
  isElement,
  NODE,
  placeOf,
  textOfDirective,
  type ElementNode,
  type Prop,
  type TemplateChildNode,
} from '../../syntax/template'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { destinationOf } from './destination'
import { helper } from './helpers'
import { outletTarget } from './outlet'
import { asRoute, locationIn, surroundingsOf } from './router'
import { tableOf } from './table'

const isLink = (name: string): boolean => /^(Router|Nuxt)Link$/.test(name)

/** The classes that a link has while it is active, and exactly so. Those that nothing styles are left out. */
function activeClasses(node: ElementNode, { project }: Source): (string | Prop | undefined)[] {
  return [
    ['active-class', 'linkActiveClass', 'router-link-active'],
    ['exact-active-class', 'linkExactActiveClass', 'router-link-exact-active'],
  ].map(([prop, option, usual]) => {
    const own = node.props.find((next) => hyphenate(boundName(next) ?? '') === prop)
    if (own) return isDirective(own) ? own : own.value?.content
    return (
      textOf(optionOf(tableOf(project)?.options, option!)) ??
      (rulesOf(project).some(({ classes }) => classes.includes(usual!)) ? usual : undefined)
    )
  })
}

export function anchorOf(node: ElementNode, source: Source): ElementNode | undefined {
  if (!isLink(toPascal(node.tag))) return undefined
  const content = activeClasses(node, source)
    .filter((name) => typeof name === 'string')
    .join(' ')
  return {
    ...node,
    tag: 'a',
    props: [{ type: NODE.attribute, name: 'class', value: { content } }],
  } as ElementNode
}

/** Vue counts a link as active at the routes nested in its own, and not at every longer path. */
function hasNestedRoutes(to: t.Expression | undefined, { project }: Source): boolean {
  const records = tableOf(project)?.records.filter(({ pattern }) => pattern !== '/') ?? []
  const path = t.isTemplateLiteral(to)
    ? to.quasis.map(({ value }) => value.raw).join(':')
    : textOf(to)
  const shape = (pattern: string) => pattern.replace(/[?#].*/, '').replace(/:[^/]*/g, ':')
  return records.some(
    ({ pattern, hasChildren }) =>
      hasChildren && (path === undefined || shape(pattern) === shape(path)),
  )
}

function markActive(
  draft: Draft,
  [active, exact]: (t.Expression | undefined)[],
  context: Context,
): void {
  const { source, unit } = context.component
  const to = draft.valueOf('to')
  const isActive = invent('isActive')
  const spans = active !== undefined && hasNestedRoutes(to, source)
  if (!spans) draft.set('end', t.booleanLiteral(true))
  const isExact = () =>
    expression`${member(locationIn(unit, unit.node), 'pathname')} === ${clone(to!)}`
  const both =
    !spans && textOf(active) && textOf(exact)
      ? [t.stringLiteral(`${textOf(active)} ${textOf(exact)}`)]
      : undefined
  const classes = (both ?? [active, exact]).flatMap((name, index) =>
    name ? expression`${index === 1 && spans && to ? isExact() : isActive} && ${name}` : [],
  )
  const own = draft.valueOf('className')
  const others =
    isCall(own) && variableOf(own.callee)?.name === 'clsx' ? own.arguments : own ? [own] : []
  const [only, second] = [...others, ...classes]
  const value =
    !second && t.isLogicalExpression(only)
      ? expression`${only.left} ? ${only.right} : ''`
      : expression`${source.imports.value('clsx', 'clsx')}(${[...others, ...classes]})`
  draft.set(
    'className',
    expression`(${t.objectPattern([property('isActive', isActive)])}) => ${value}`,
  )
  source.explain(
    draft.node,
    '`NavLink` tells its `className` whether it is active.',
    'routing',
    'RouterLink',
  )
}

export function linkTarget(
  name: string,
  variable: Variable | undefined,
  context: Context,
): Target | undefined {
  if (variable && !vueName(tagFor(variable))) return undefined
  if (name === 'RouterView') return outletTarget(context)
  if (!isLink(name)) return undefined
  const { source, unit } = context.component
  const node = context.ancestors.at(-1)!
  const isCustom = attribute(node, 'custom') !== undefined
  const isOneOfSeveral = !isLink(toPascal(node.tag))
  const classes = activeClasses(node, source).map((next) =>
    typeof next === 'string'
      ? next
        ? t.stringLiteral(next)
        : undefined
      : next && valueFrom(next, context),
  )
  const hasSlot = directive(node, 'slot') !== undefined
  if (isOneOfSeveral && classes.some(Boolean))
    source.manual(
      node,
      'This link gets no class while it is active: render a `NavLink` in a branch of its own.',
      'routing',
      'RouterLink',
    )
  if (
    !isCustom &&
    /\b(isExactActive|href|navigate|route)\b/.test(
      hasSlot ? textOfDirective(directive(node, 'slot')!) : '',
    )
  )
    source.manual(
      node,
      '`NavLink` tells its child only `isActive`: use `useMatch` or `useHref` for the rest.',
      'routing',
      'RouterLink',
    )
  const isNavLink = (classes.some(Boolean) || hasSlot) && !isOneOfSeveral
  return {
    tag: tagFor(
      isCustom
        ? helper(source, 'CustomLink')
        : source.imports.value('react-router', isNavLink ? 'NavLink' : 'Link'),
    ),
    isComponent: true,
    takeProp(draft, prop) {
      const given = hyphenate(boundName(prop) ?? '')
      if (given === 'to') {
        const value = valueFrom(prop, context)
        const to = destinationOf(
          value,
          surroundingsOf(unit, placeOf(prop) as t.Node, context.types),
        )
        draft.set(
          'to',
          isOneOfSeveral && isCall(to) && to !== value ? expression`${clone(value)} && ${to}` : to,
          placeOf(prop),
        )
      }
      return /^(to|custom|(exact-)?active-class)$/.test(given)
    },
    finish(draft) {
      if (isCustom || !isNavLink) return
      if (classes.some(Boolean)) markActive(draft, classes, context)
      else if (!hasNestedRoutes(draft.valueOf('to'), source))
        draft.set('end', t.booleanLiteral(true))
    },
  }
}

/** In `v-slot="{ Component }"`, the component is the outlet. */
function withOutlet(nodes: TemplateChildNode[], view: ElementNode): TemplateChildNode[] {
  return nodes.map((node) => {
    if (!isElement(node)) return node
    const props = node.props.filter(
      (prop) => !isDirective(prop) || !/^Component$/.test(textOfDirective(prop).trim()),
    )
    const isView = /^component$/i.test(node.tag) && props.length < node.props.length
    return {
      ...node,
      props,
      tag: isView ? view.tag : node.tag,
      children: isView ? [] : withOutlet(node.children, view),
    } as ElementNode
  })
}

export function routerView(
  node: ElementNode,
  context: Context,
  edges: Edges,
): t.Expression | undefined {
  const { source, unit } = context.component
  const name = toPascal(node.tag)
  if (name !== 'RouterView') return undefined
  const holder = [node, ...node.children.filter(isElement)].find((next) => directive(next, 'slot'))
  if (holder) {
    const locals = new Map(context.locals).set('route', asRoute({ name: 'route' }, unit))
    return asValue(
      context.children(withOutlet(holder.children, node), { ...context, locals }, edges),
    )
  }
  const key = attribute(node, 'key')
  if (attribute(node, 'name'))
    source.manual(
      node,
      'React Router’s `Outlet` has no name: render this view’s component here yourself.',
      'routing',
      name,
    )
  else if (node.props.some((prop) => prop !== key)) {
    source.explain(
      node,
      '`Outlet` passes on only its `context`, which each page’s route turns back into props.',
      'routing',
      name,
    )
    return undefined
  }
  source.explain(node, 'React Router’s `Outlet` shows the matching child route.', 'routing', name)
  return at(
    element(
      tagFor(source.imports.value('react-router', 'Outlet')),
      key ? [attributeOf('key', valueFrom(key, context))] : [],
      [],
    ),
    placeOf(node),
  )
}
