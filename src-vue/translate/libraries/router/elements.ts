import type * as t from '@babel/types'
import { vueName } from '../../1-read/vue-names'
import { valueFrom, type Context } from '../../3-transform/template/context'
import type { Target } from '../../3-transform/template/draft'
import { element, tagFor } from '../../syntax/jsx'
import { toPascal } from '../../syntax/names'
import { attribute, boundName, directive, placeOf, type ElementNode } from '../../syntax/template'
import type { Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { destinationOf } from './router'

/** The attributes that a router link keeps, with `to` in React Router's form. */
export function linkDestination(node: ElementNode, context: Context): t.Expression | undefined {
  const to = attribute(node, 'to')
  if (
    node.props.some((prop) => /^(custom|(exact-)?active-class)$/.test(boundName(prop) ?? '')) ||
    directive(node, 'slot')
  )
    context.component.source.manual(
      node,
      'Use `NavLink`, whose `className` and children can be functions of `isActive`.',
      'routing',
      'RouterLink',
    )
  return to && destinationOf(valueFrom(to, context), context.component.unit)
}

export function linkTarget(
  name: string,
  variable: Variable | undefined,
  context: Context,
): Target | undefined {
  if (!/^(Router|Nuxt)Link$/.test(name) || (variable && !vueName(tagFor(variable))))
    return undefined
  return {
    tag: tagFor(context.component.source.imports.value('react-router', 'Link')),
    isComponent: true,
    takeProp(draft, prop) {
      if (boundName(prop) !== 'to') return false
      draft.set('to', linkDestination(draft.node, context)!, placeOf(prop))
      return true
    },
  }
}

export function routerView(
  node: ElementNode,
  { component: { source } }: Context,
): t.Expression | undefined {
  const name = toPascal(node.tag)
  if (name !== 'RouterView') return undefined
  if (node.children.length > 0 || attribute(node, 'name'))
    source.manual(node, 'React Router’s `Outlet` has no slot and no name.', 'routing', name)
  source.explain(node, 'React Router’s `Outlet` shows the matching child route.', 'routing', name)
  return at(element(tagFor(source.imports.value('react-router', 'Outlet')), [], []), placeOf(node))
}
