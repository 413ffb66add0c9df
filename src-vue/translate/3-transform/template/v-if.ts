import * as t from '@babel/types'
import { directive, placeOf, type ElementNode } from '../../syntax/template'
import { mark, variableOf } from '../../syntax/variable'
import { at, contains } from '../../syntax/walk'
import { valueFrom, type Context, type Edges } from './context'
import { withKey } from './keys'

const tagOf = (value: t.Node): unknown => {
  if (!t.isJSXElement(value)) return t.isJSXFragment(value) ? 'fragment' : 'anything'
  const { name } = value.openingElement
  return variableOf(name) ?? (t.isJSXIdentifier(name) ? name.name : 'anything')
}

/** A component, a field, or anything else that remembers something. */
const holdsState = (value: t.Node): boolean =>
  contains(
    value,
    (node) =>
      (t.isJSXOpeningElement(node) &&
        (!t.isJSXIdentifier(node.name) ||
          /^([A-Z]|(input|textarea|select|details|video|audio|canvas|iframe)$)/.test(
            node.name.name,
          ))) ||
      variableOf(node)?.name === 'children',
  )

function uniqueKey(name: string, taken: Map<string, number>): string {
  const count = (taken.get(name) ?? 0) + 1
  taken.set(name, count)
  return count === 1 ? name : `${name}-${count}`
}

/** `v-if`, then any `v-else-if` and `v-else`. */
export function translateIf(branches: ElementNode[], context: Context, edges: Edges): t.Expression {
  const { source } = context.component
  const parts = branches.map((node) => {
    const prop = directive(node, 'if') ?? directive(node, 'else-if') ?? directive(node, 'else')!
    const test = prop.name === 'else' ? undefined : valueFrom(prop, context)
    const value = context.element(
      { ...node, props: node.props.filter((other) => other !== prop) } as ElementNode,
      context,
      edges,
    )
    return { prop, test, value, tag: tagOf(value) }
  })
  source.explain(
    parts[0]!.prop,
    parts.length > 1
      ? '`v-if` and `v-else` are a conditional expression.'
      : '`v-if` is an expression that gives the element or nothing.',
    'conditionals',
    'v-if',
  )

  for (const [index, part] of parts.entries()) {
    const isReused = parts.some(
      (other) =>
        other !== part &&
        holdsState(other.value) &&
        (other.tag === part.tag || (other.tag === 'fragment' && part.tag !== 'anything')),
    )
    if (!isReused || part.tag === 'anything' || !holdsState(part.value)) continue
    part.value = withKey(
      part.value,
      t.stringLiteral(uniqueKey(index === 0 ? 'if' : part.test ? 'else-if' : 'else', context.keys)),
      source,
    )
    source.explain(
      part.prop,
      'Each `v-if` branch starts afresh. React would reuse the same element, so each has a `key`.',
      'preserving-state',
      'v-if',
    )
  }

  const [first] = parts
  if (parts.length === 1)
    return at(
      mark(
        t.logicalExpression('&&', first!.test ?? t.booleanLiteral(true), first!.value),
        'condition',
      ),
      placeOf(first!.prop),
    )
  return parts.reduceRight<t.Expression>(
    (otherwise, { test, value, prop }) =>
      test ? at(t.conditionalExpression(test, value, otherwise), placeOf(prop)) : value,
    t.nullLiteral(),
  )
}
