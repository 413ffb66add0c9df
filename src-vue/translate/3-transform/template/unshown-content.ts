// Before: <Modal open={isOpen}>{user.name}</Modal>, whose content React evaluates even while it is shut.
// After: <Modal open={isOpen}>{user && <>{user.name}</>}</Modal>
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { isConditionalIn, uncheckedReads } from '../../2-analyse/absence'
import { reach } from '../../2-analyse/reach'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { expression, optional } from '../../syntax/code'
import { asChildren, asValue } from '../../syntax/jsx'
import { bare, isCall, isSame, rootOf, variablesIn, type Call } from '../../syntax/nodes'
import { may } from '../../syntax/type'
import { isMarked, mark, variableOf } from '../../syntax/variable'
import { clone, findAll } from '../../syntax/walk'

/** The values that must be there for a node to run, in terms that hold where it stands. */
function needsOf(
  root: t.Node,
  content: t.Node,
  survey: Survey,
  seen = new Set<t.Node>(),
): t.Expression[] {
  const { tree } = survey
  if (seen.has(root)) return []
  seen.add(root)
  const nodes = reach(root, tree, 'now')
  const isSure = (node: t.Node) =>
    !isConditionalIn(node, tree.isInside(node, root) ? root : tree.functionAround(node)!, tree)
  const isInScope = (value: t.Node) =>
    variablesIn(value).every((variable) => {
      const id = tree.declaration(variable)
      return (
        variable.role ||
        !id ||
        (!tree.isInside(id, content) &&
          tree.isInside(content, tree.functionAround(id) ?? tree.root))
      )
    })
  /** A helper's parameter stands for what this content passes to it. */
  const argumentFor = (value: t.Node) => {
    const id = tree.declaration(variableOf(value))
    const helper = tree.parent(id)
    if (!t.isFunction(helper)) return undefined
    const call = nodes.find(
      (node) => isCall(node) && tree.functionOf(variableOf(node.callee)) === helper && isSure(node),
    )
    return (call as Call | undefined)?.arguments[(helper.params as t.Node[]).indexOf(id!)]
  }

  const own = uncheckedReads(nodes, survey).flatMap((read) => {
    const value = isInScope(read.object) ? bare(read.object) : argumentFor(read.object)
    if (isSure(read) && value && isInScope(value)) return value as t.Expression
    if (tree.isInside(read, content) && variableOf(rootOf(read))?.role) optional(read)
    return []
  })
  const computeds = nodes.filter((node) => variableOf(node)?.role === 'derived' && isSure(node))
  return [
    ...computeds.flatMap((node) =>
      needsOf(tree.declarator(variableOf(node))?.init ?? node, content, survey, seen),
    ),
    ...own,
  ]
}

function testFor(parts: t.Node[], survey: Survey): t.Expression | undefined {
  const size = (node: t.Node) => findAll(node, () => true).length
  const needs = parts
    .flatMap((part) => needsOf(part, part, survey))
    .filter(
      (value, index, all) =>
        all.findIndex((other) => isSame(other, value)) >= index || isCall(value),
    )
    .sort((a, b) => size(a) - size(b))
    .map((value) =>
      may(survey.types.of(value), 'string', 'number')
        ? expression`${clone(value)} != null`
        : clone(value),
    )
  return needs.length > 0
    ? needs.reduce((all, next) => t.logicalExpression('&&', all, next))
    : undefined
}

export function guardUnshownContent(unit: Unit): void {
  const holders = findAll(unit.body.at(-1)!, (node) => isMarked(node, 'mayBeUnshown'))
  if (holders.length === 0) return
  const survey = surveyOf(unit)
  for (const holder of holders) {
    const container = t.isJSXAttribute(holder) ? holder.value : undefined
    const parts = t.isJSXElement(holder)
      ? holder.children
      : t.isJSXExpressionContainer(container)
        ? [container.expression]
        : []
    const test = testFor(parts, survey)
    if (!test) continue
    const guard = (value: t.Expression) => mark(t.logicalExpression('&&', test, value), 'condition')
    if (t.isJSXElement(holder)) holder.children = asChildren(guard(asValue(holder.children)))
    else if (t.isJSXExpressionContainer(container))
      container.expression = guard(container.expression as t.Expression)
    unit.source.explain(
      holder,
      'React evaluates this content even when the component does not show it, so it checks for its data first.',
      'slots',
      'v-slot',
    )
  }
}
