// Before: <KeepAlive><component :is="tab" /></KeepAlive>
// After: each view that has been shown, in an `Activity` that hides all but the current one.
import * as t from '@babel/types'
import { usages } from '../../1-read/component/contract'
import { mayThrow } from '../../2-analyse/absence'
import { expression, not, statements } from '../../syntax/code'
import {
  asChildren,
  asValue,
  attributeOf,
  element,
  fragment,
  tagFor,
  type Child,
} from '../../syntax/jsx'
import { variablesIn } from '../../syntax/nodes'
import { attribute, isElement, type ElementNode } from '../../syntax/template'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, clone, findAll } from '../../syntax/walk'
import type { Context, Edges } from './context'

const activity = (
  test: t.Expression,
  content: t.Expression,
  { component }: Context,
  key?: t.Expression,
): t.JSXElement =>
  element(
    tagFor(component.source.react('Activity')),
    [
      ...(key ? [attributeOf('key', key)] : []),
      attributeOf('mode', expression`${test} ? 'visible' : 'hidden'`),
    ],
    asChildren(content),
  )

function keepVisited(view: t.JSXElement, context: Context): t.Expression | undefined {
  const { unit, source } = context.component
  const current = variableOf(view.openingElement.name)
  if (!current) return undefined
  const [visited, setVisited, each, index] = [
    invent('visited'),
    invent('setVisited'),
    invent('View'),
    invent('index'),
  ]
  for (const part of [view.openingElement, view.closingElement]) if (part) part.name = tagFor(each)
  unit.finishers.push(() =>
    unit.body.splice(
      -1,
      0,
      ...statements`
      const [${visited}, ${setVisited}] = ${source.react('useState')}([${current}])
      if (!${visited}.includes(${current})) ${setVisited}([...${visited}, ${current}])`.map(
        (node) => at(node, view),
      ),
    ),
  )
  return expression`${visited}.map((${each}, ${index}) => ${activity(expression`${each} === ${current}`, view, context, use(index))})`
}

/** Each branch of a `v-if`, shown when its own test is the first to hold. */
function keepBranches(value: t.Expression, earlier: t.Expression[], context: Context): Child[] {
  const when = (...own: t.Expression[]) =>
    [...earlier.map((test) => not(clone(test))), ...own].reduce((all, test) =>
      t.logicalExpression('&&', all, test),
    )
  if (t.isLogicalExpression(value)) return [activity(when(value.left), value.right, context)]
  if (!t.isConditionalExpression(value))
    return t.isNullLiteral(value) ? [] : [activity(when(), value, context)]
  return [
    activity(when(value.test), value.consequent, context),
    ...keepBranches(value.alternate, [...earlier, value.test], context),
  ]
}

export function translateKeepAlive(
  node: ElementNode,
  context: Context,
  edges: Edges,
): t.Expression {
  const { source } = context.component
  const value = asValue(context.children(node.children, context, edges))
  const [child] = node.children.filter(isElement)
  const isDynamic =
    child &&
    /^component$/i.test(child.tag) &&
    !attribute(child, 'key') &&
    !context.prelude &&
    !context.isConditional
  const isChoice = t.isConditionalExpression(value) || t.isLogicalExpression(value)
  const kept =
    node.props.length > 0
      ? undefined
      : isDynamic && t.isJSXElement(value)
        ? keepVisited(value, context)
        : isChoice && !mayThrow(value, context)
          ? fragment(keepBranches(value, [], context))
          : undefined
  const children = findAll(kept ?? t.nullLiteral(), t.isJSXOpeningElement).flatMap(
    ({ name }) => variableOf(name) ?? [],
  )
  const views = isDynamic ? variablesIn(context.component.unit.block) : children
  for (const view of kept ? views.filter(({ imported }) => imported) : []) {
    const path = source.declared(view)?.path
    if (path?.endsWith('.vue')) usages.add(source.project.facts, path, 'kept')
  }
  if (kept)
    source.explain(
      node,
      'A hidden `Activity` keeps its state. Its effects stop, and run again each time it is shown.',
      'keep-alive',
      'KeepAlive',
    )
  else
    source.manual(
      node,
      'This content loses its state when it goes: render each choice in an `Activity`, and hide those not on show.',
      'keep-alive',
      'KeepAlive',
    )
  return kept ?? value
}
