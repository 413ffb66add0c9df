// Before: const total = ref(0) inside a function, where only its `value` is ever used.
// After: let total = 0
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { surveyOf } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { annotate, expression } from '../../syntax/code'
import {
  bare,
  isCall,
  isCallback,
  isMember,
  keyOf,
  resultOf,
  typeArgumentsOf,
  type Call,
  type Member,
} from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { variableOf } from '../../syntax/variable'
import { contains, containsOwn, findAll, rewrite } from '../../syntax/walk'

function valueMade(node: t.Node | null | undefined): t.Expression | undefined {
  const [first = expression`undefined`] = isCall(node) ? node.arguments : []
  if (/^(ref|shallowRef)$/.test(vueCall(node) ?? '')) return first as t.Expression
  return vueCall(node) === 'computed' && isCallback(first) ? resultOf(first) : undefined
}

export function openLocalRefs(unit: Unit): void {
  const isValue = (node: t.Node | undefined): node is Member =>
    isMember(node) && keyOf(node) === 'value'
  // Those at the top have been read by now.
  if (
    !unit.body.some(
      (node) =>
        node !== unit.body.at(-1) && contains(node, (next) => isCall(next) && valueMade(next)),
    )
  )
    return
  rewrite(unit.block, (node) => (isValue(node) ? valueMade(node.object) : undefined))

  const { tree } = surveyOf(unit)
  for (const declarator of findAll(unit.block, (node) => t.isVariableDeclarator(node))) {
    const routine = tree.functionAround(declarator)
    const uses = tree.uses(variableOf(declarator.id))
    const value = valueMade(declarator.init)
    const isPlainUse = (node: t.Node) =>
      isValue(tree.parent(node)) && tree.functionAround(node) === routine
    if (
      !value ||
      routine === unit.node ||
      !t.isIdentifier(declarator.id) ||
      !uses.every(isPlainUse)
    )
      continue
    // A computed would follow a change that the function makes.
    if (
      vueCall(declarator.init) === 'computed' &&
      containsOwn(routine!.body, (node) => mutationAt(node) || t.isAwaitExpression(node))
    )
      continue
    if (uses.some((node) => isChanged(node, tree)))
      Object.assign(tree.parent(declarator)!, { kind: 'let' })
    annotate(declarator.id, typeArgumentsOf(bare(declarator.init) as Call)[0])
    declarator.init = value
    for (const node of uses) tree.replace(tree.parent(node)!, node)
  }
}
