// Before: <template #footer="{ total }">…</template> between a component's tags.
// After: renderFooter={({ total }) => …}, and children for the default slot.
import * as t from '@babel/types'
import { DYNAMIC_SLOTS, slotName, type SlotTraits } from '../../1-read/component/contract'
import { arrow, expression, not, property, statement } from '../../syntax/code'
import { asChildren, asValue, fragment, type Child } from '../../syntax/jsx'
import {
  argumentOf,
  directive,
  isBlank,
  isComment,
  isElement,
  placeOf,
  textOfDirective,
  type DirectiveNode,
  type ElementNode,
  type TemplateChildNode,
} from '../../syntax/template'
import { isMarked, mark, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { expressionFrom, valueFrom, withParameters, type Context } from './context'
import type { Draft } from './draft'
import { presenceOf } from './presence'

interface Filling {
  holder: ElementNode
  prop: DirectiveNode | undefined
  nodes: TemplateChildNode[]
}

function contentOf({ prop, nodes }: Filling, slot: SlotTraits, context: Context): t.Expression {
  const pattern = prop ? textOfDirective(prop).trim() : ''
  const scope = withParameters(pattern, prop?.loc.start.line ?? 1, context)
  const inner = {
    ...scope.inner,
    prelude: slot.isScoped ? scope.prelude : context.prelude,
    isConditional: context.isConditional || slot.isConditional,
  }
  let value = asValue(
    context.children(nodes, inner, { start: !slot.isInline, end: !slot.isInline }),
  )
  const isLoneIf =
    t.isLogicalExpression(value) && isMarked(value, 'condition') && t.isJSXElement(value.right)
  // `false` and `[]` would count as content, and hide the fallback.
  const presence = slot.hasFallback ? presenceOf(nodes, inner) : undefined
  if (presence && !variableOf(value))
    value = at(
      t.conditionalExpression(
        presence,
        isLoneIf ? (value as t.LogicalExpression).right : value,
        t.nullLiteral(),
      ),
      value,
    )
  // Vue's `$slots` has the slot even when its content renders nothing.
  else if (slot.isTested && !slot.isScoped && !t.isJSX(value)) value = fragment(asChildren(value))
  return slot.isScoped
    ? mark(arrow(scope.params, [...scope.prelude, statement`return ${value}`]), 'scopedSlot')
    : value
}

function fillingsOf(node: ElementNode): Filling[] {
  const templates = node.children
    .filter(isElement)
    .filter((child) => child.tag === 'template' && directive(child, 'slot'))
  const loose = node.children.filter((child) => !templates.includes(child as ElementNode))
  return [
    ...templates.map((child) => ({
      holder: child,
      prop: directive(child, 'slot'),
      nodes: child.children,
    })),
    ...(loose.some((child) => !isBlank(child) && !isComment(child))
      ? [{ holder: node, prop: directive(node, 'slot'), nodes: loose }]
      : []),
  ]
}

/** A fragment that holds only words is written as a string. */
function asProp(value: t.Expression): t.Expression {
  const [first, second] = t.isJSXFragment(value) ? value.children : []
  return t.isJSXText(first) && !second && !first.value.includes('&')
    ? t.stringLiteral(first.value)
    : value
}

export function passSlots(draft: Draft, context: Context): Child[] {
  const { source } = context.component
  const {
    node,
    target: { contract },
  } = draft
  const dynamic = contract?.slots[DYNAMIC_SLOTS]
  const byName: t.ObjectProperty[] = []
  let children: Child[] = []
  /** What the `v-if` branches so far rule out. */
  let earlier: DirectiveNode[] = []

  for (const filling of fillingsOf(node)) {
    const { holder, prop } = filling
    const own = (name: string) => (holder === node ? undefined : directive(holder, name))
    const vueName = prop?.arg ? argumentOf(prop) : 'default'
    if (own('for') || (vueName === undefined && !dynamic)) {
      source.manual(
        holder,
        `A slot is a prop in React, so \`${prop?.loc.source}\` cannot be repeated or chosen here, and is left out.`,
        'slots',
        'v-slot',
      )
      continue
    }
    const declared = contract?.slots[vueName ?? DYNAMIC_SLOTS] ?? dynamic
    if (contract && !declared) {
      source.explain(
        holder,
        'The component has no such slot, so Vue never showed this content.',
        'slots',
        'v-slot',
      )
      continue
    }
    const isScoped = Boolean(prop && textOfDirective(prop).trim())
    const slot = declared ?? { name: slotName(vueName!, isScoped), isScoped, isConditional: true }
    const content = contentOf(filling, slot, context)
    const value = slot.name === 'children' ? content : asProp(content)

    if (!own('else-if') && !own('else')) earlier = []
    const test = own('if') ?? own('else-if')
    const tests = [
      ...earlier.map((other) => not(valueFrom(other, context))),
      ...(test ? [valueFrom(test, context)] : []),
    ]
    if (test) earlier.push(test)
    const otherwise = (tests.length > 0 && draft.valueOf(slot.name)) || expression`undefined`
    const given =
      tests.length > 0
        ? expression`${tests.reduce((all, next) => t.logicalExpression('&&', all, next))} ? ${value} : ${otherwise}`
        : value
    const mayBeUnshown = Boolean(slot.isConditional && !slot.isScoped)

    if (prop)
      source.explain(prop, `This slot’s content is the \`${slot.name}\` prop.`, 'slots', 'v-slot')
    if (slot === dynamic)
      byName.push(
        vueName
          ? property(vueName, given)
          : t.objectProperty(expressionFrom(prop!.arg, context), given, true),
      )
    else if (slot.name !== 'children')
      mark(draft.set(slot.name, given, placeOf(holder)), 'mayBeUnshown', mayBeUnshown)
    else {
      const keepsFragment =
        slot.isTested &&
        t.isJSXFragment(given) &&
        given.children.length === 1 &&
        t.isJSXExpressionContainer(given.children[0])
      children = keepsFragment ? [given] : asChildren(given)
      draft.mayHideChildren = mayBeUnshown
    }
  }
  if (byName.length > 0) draft.set(dynamic!.name, t.objectExpression(byName))
  return children
}
