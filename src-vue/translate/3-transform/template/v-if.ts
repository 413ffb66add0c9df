import * as t from '@babel/types'
import { not } from '../../syntax/code'
import { hyphenate } from '../../syntax/names'
import { isCall, keyOf, textOf } from '../../syntax/nodes'
import { directive, placeOf, type ElementNode } from '../../syntax/template'
import { mark, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { valueFrom, type Context, type Edges } from './context'
import { withKey } from './keys'
import { wouldKeepState } from './reuse'

/** A name for a branch, from its test: `editing`, or `not-editing`. */
function keyName(test: t.Node): string {
  if (t.isUnaryExpression(test)) return `not-${keyName(test.argument)}`.replace('not-not-', '')
  if (t.isBinaryExpression(test) && textOf(test.right))
    return `${test.operator.startsWith('!') ? 'not-' : ''}${textOf(test.right)}`
  if (t.isBinary(test)) return `${test.operator.startsWith('!') ? 'not-' : ''}${keyName(test.left)}`
  if (isCall(test)) return keyName(test.callee)
  return hyphenate((variableOf(test)?.name ?? keyOf(test) ?? 'shown').replace(/^is(?=[A-Z])/, ''))
}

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
      { ...context, isConditional: true },
      edges,
    )
    return { prop, test, value }
  })
  source.explain(
    parts[0]!.prop,
    parts.length > 1
      ? '`v-if` and `v-else` are a conditional expression.'
      : '`v-if` is an expression that gives the element or nothing.',
    'conditionals',
    'v-if',
  )

  const reused = parts.filter(
    (part) =>
      t.isJSX(part.value) &&
      parts.some(
        (other) =>
          other !== part && t.isJSX(other.value) && wouldKeepState(part.value, other.value),
      ),
  )
  for (const part of reused) {
    part.value = withKey(
      part.value,
      t.stringLiteral(uniqueKey(keyName(part.test ?? not(parts.at(-2)!.test!)), context.keys)),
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
      test
        ? at(mark(t.conditionalExpression(test, value, otherwise), 'branches'), placeOf(prop))
        : value,
    t.nullLiteral(),
  )
}
