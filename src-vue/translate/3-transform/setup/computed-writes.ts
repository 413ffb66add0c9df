// Before: const shown = computed(() => { status = 'Filtered'; return rows.filter(…) })
// After: a computed that only gives its value, and a `watchEffect` that makes the assignment.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueFunction } from '../../1-read/vue-names'
import { isConditionalIn } from '../../2-analyse/absence'
import { overlap, rootsRead } from '../../2-analyse/footprint'
import { surveyOf } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { statement } from '../../syntax/code'
import { freshCopy } from '../../syntax/copy'
import { isCall } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { declaratorOf, expressionOf, returnedBy, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { variableOf, type Variable } from '../../syntax/variable'
import { at, findAll, rewrite } from '../../syntax/walk'
import { isGetterBody } from '../redux/selectors'

function takeWrites(variable: Variable, unit: Unit, tree: Tree): t.Statement[] {
  const init = tree.declarator(variable)?.init
  const getter =
    isCall(init) && isGetterBody(variableOf(init.callee), tree)
      ? tree.functionOf(variableOf(init.callee))
      : undefined
  if (!getter) return []
  const targetOf = (node: t.Node) =>
    t.isAssignmentExpression(expressionOf(node), { operator: '=' })
      ? variableOf(mutationAt(expressionOf(node)!)!.target)
      : undefined
  const writes = findAll(
    getter.body,
    (node) => targetOf(node)?.role === 'state' && tree.functionAround(node) === getter,
  )
  if (
    writes.length === 0 ||
    overlap(
      writes.map((node) => targetOf(node)!),
      rootsRead(getter, tree),
    )
  )
    return []

  const work = freshCopy(getter.body) as t.BlockStatement
  const isOwn = new Set(returnedBy(t.arrowFunctionExpression([], work)))
  rewrite(work, (node) =>
    t.isReturnStatement(node) && isOwn.has(node.argument) ? t.returnStatement() : undefined,
  )
  if (t.isReturnStatement(work.body.at(-1))) work.body.pop()
  for (const node of writes) tree.replace(node, [])

  const last = unit.body.at(-1)!
  const isAlwaysRead = tree
    .uses(variable)
    .some((read) => tree.isInside(read, last) && !isConditionalIn(read, unit.node, tree))
  const isSoleWriter = writes.every((node) =>
    tree.uses(targetOf(node)).every((use) => !isChanged(use, tree) || tree.isInside(use, getter)),
  )
  unit.source[isAlwaysRead && isSoleWriter ? 'explain' : 'manual'](
    writes[0]!,
    `Rendering must change nothing, so this assignment is now apart from \`${variable.name}\`, and is made whenever what it reads changes. Better, make it in a handler.`,
    'derived-values',
    'computed',
  )
  return [
    at(statement`${vueFunction('watchEffect')}(${t.arrowFunctionExpression([], work)})`, getter),
  ]
}

export function moveWritesOutOfComputeds(unit: Unit): void {
  const isComputed = (node: t.Statement) =>
    variablesOf(node)[0]?.role === 'derived' && isCall(declaratorOf(node)?.init)
  if (!unit.body.some(isComputed)) return
  const { tree } = surveyOf(unit)
  for (const node of unit.body.filter(isComputed)) {
    const watchers = takeWrites(variablesOf(node)[0]!, unit, tree)
    unit.body.splice(unit.body.indexOf(node) + 1, 0, ...watchers)
  }
}
