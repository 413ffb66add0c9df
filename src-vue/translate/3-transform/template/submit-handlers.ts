// Before: onSubmit={(event) => { event.preventDefault(); save() }}, where nothing else calls `save`.
// After: onSubmit={save}, and `save` begins by preventing the default.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { surveyOf } from '../../2-analyse/survey'
import { annotate } from '../../syntax/code'
import { annotationOf, isCall, methodCall } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import { isMarked, use, variableOf } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'

export function joinSubmitHandlers(unit: Unit): void {
  const attributes = findAll(
    unit.block,
    (node) =>
      t.isJSXAttribute(node) && node.name.name === 'onSubmit' && !isMarked(node, 'onComponent'),
  ) as t.JSXAttribute[]
  if (attributes.length === 0) return
  const { tree } = surveyOf(unit)
  const { source } = unit

  for (const { value } of attributes) {
    const wrapper = t.isJSXExpressionContainer(value) ? value.expression : undefined
    if (!t.isArrowFunctionExpression(wrapper) || !t.isBlockStatement(wrapper.body)) continue
    const [first, second, ...others] = wrapper.body.body
    const [event, call] = [variableOf(wrapper.params[0]), expressionOf(second)]
    if (!event || !isCall(call) || call.arguments.length > 0 || others.length > 0) continue
    if (methodCall(expressionOf(first))?.name !== 'preventDefault') continue

    const name = variableOf(call.callee)
    const handler = tree.functionOf(name)
    const isOnlyForThis =
      handler?.params.length === 0 &&
      tree.isInside(handler, unit.block) &&
      tree.uses(name).length === 1 &&
      !annotationOf(tree.declaration(name))
    if (!isOnlyForThis || !t.isBlockStatement(handler.body)) continue
    const type = source.allowsTypes ? source.imports.type('react', 'SubmitEvent') : undefined
    handler.params = [annotate(use(event), type)]
    handler.body.body.unshift(first!)
    tree.replace(wrapper, use(name!))
  }
}
