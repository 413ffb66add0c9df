// Before: children have asked about the props that they get here.
// After: they have their answers, and the values that they depend on are marked.
import * as t from '@babel/types'
import { answers, questions } from '../../1-read/component/contract'
import type { Unit } from '../../1-read/unit'
import { isConditionalIn } from '../../2-analyse/absence'
import { firstValue } from '../../2-analyse/first-value'
import { overlap, rootsRead, rootsWritten } from '../../2-analyse/footprint'
import { waysOfChanging } from '../../2-analyse/places/changes'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { reach } from '../../2-analyse/reach'
import { isAccumulating, showsTwice } from '../../2-analyse/repeats'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { rootOf } from '../../syntax/nodes'
import { isMarked, mark, variableOf, type Question } from '../../syntax/variable'
import { findAll, walk } from '../../syntax/walk'

/** The element has no key yet, and none of its callbacks can change the value and so take the focus away. */
function canBeKey(value: t.Node, holder: t.Node, unit: Unit, survey: Survey): boolean {
  const { tree } = survey
  const places = new PlaceFinder(unit, survey)
  const roots = rootsRead(value, tree)
  const { attributes } = tree.parent(holder) as t.JSXOpeningElement
  const mayChangeIt = (node: t.Node) => {
    const handler = tree.functionOf(variableOf(node)) ?? node
    return (
      overlap(rootsWritten(handler, tree, places), roots) ||
      reach(handler, tree, 'ever').some(
        (next) =>
          t.isAwaitExpression(next) || variableOf(next)?.foreign || variableOf(next)?.isProp,
      )
    )
  }
  return attributes.every((item) => {
    if (!t.isJSXAttribute(item)) return false
    const name = String(item.name.name)
    return name === 'key'
      ? isMarked(item, 'askedFor')
      : !/^(on[A-Z]|ref$)/.test(name) ||
          !mayChangeIt((item.value as t.JSXExpressionContainer).expression)
  })
}

function answer(
  question: Question,
  value: t.Node,
  holder: t.Node,
  unit: Unit,
  survey: Survey,
): unknown[] {
  const { tree } = survey
  const root = variableOf(rootOf(value))
  switch (question) {
    case 'accumulates':
      return [
        showsTwice(tree.functionOf(variableOf(value)) ?? value, unit, tree).length > 0 ||
          isAccumulating(root),
      ]
    case 'first value': {
      const isWithParent = t.isLiteral(value) || !isConditionalIn(holder, unit.node, tree)
      if (isWithParent && variableOf(value)?.askParents) return root!.askParents!(question)
      return [(isWithParent && firstValue(value, tree)) || 'unknown']
    }
    case 'keyable':
      return [canBeKey(value, holder, unit, survey)]
    case 'ways':
      return waysOfChanging(value, unit, survey)

    case 'captured':
      walk(value, (node) => void (variableOf(node) && mark(node, 'captured')))
  }
  root?.askParents?.(question)
  return []
}

export function answerChildren(unit: Unit): void {
  const { facts } = unit.source.project
  let survey: Survey | undefined
  for (const item of findAll(
    unit.block,
    (node) => node.extra?.child && t.isJSXAttribute(node),
  ) as t.JSXAttribute[]) {
    const key = `${item.extra!.child as string} ${item.name.name as string}`
    const value = t.isJSXExpressionContainer(item.value)
      ? item.value.expression
      : (item.value ?? t.booleanLiteral(true))
    for (const question of questions.get(facts, key))
      for (const given of answer(question, value, item, unit, (survey ??= surveyOf(unit))))
        answers.add(facts, `${key} ${question}`, given)
  }
}
