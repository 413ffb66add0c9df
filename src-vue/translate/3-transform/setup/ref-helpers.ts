// Before: function clear(field) { field.value = '' }, called as clear(name).
// After: function clear() { name.value = '' }, with one copy for each ref that it is given.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { callOf } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { substitute } from '../../syntax/code'
import { freshCopy } from '../../syntax/copy'
import { prefixed } from '../../syntax/names'
import { declaredBy, isCall } from '../../syntax/nodes'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { bind, invent, use, variableOf } from '../../syntax/variable'
import { contains } from '../../syntax/walk'

const functionIn = (node: t.Statement) => (declaratorOf(node)?.init ?? node) as t.Function

function bindHelper(node: t.Statement, unit: Unit, tree: Tree): boolean {
  const [name] = variablesOf(node)
  const helper = tree.functionOf(name)
  const uses = tree.uses(name)
  const calls = uses.flatMap((use) => callOf(use, tree) ?? [])
  if (!helper || helper !== functionIn(node) || calls.length === 0 || calls.length < uses.length)
    return false
  if (calls.some((call) => tree.isInside(call, helper))) return false
  const position = helper.params.findIndex(
    (parameter, index) =>
      t.isIdentifier(parameter) && calls.every((call) => variableOf(call.arguments[index])?.isRef),
  )
  if (position < 0) return false

  const refs = [...new Set(calls.map((call) => variableOf(call.arguments[position])!))]
  // The copies are made last, as a call may be inside another helper's body.
  const names = refs.map((ref) =>
    refs.length === 1 ? name! : invent(prefixed(name!.name, ref.name)),
  )
  for (const call of calls) {
    const [given] = call.arguments.splice(position, 1)
    call.callee = use(names[refs.indexOf(variableOf(given)!)]!)
  }
  const copies = refs.map((ref, index) => {
    const copy = freshCopy(node)
    bind(declaredBy(copy)[0]!, names[index]!)
    const [parameter] = functionIn(copy).params.splice(position, 1)
    return substitute(copy, variableOf(parameter), ref)
  })
  tree.replace(node, copies)
  unit.source.explain(
    node,
    `React has no ref to hand to \`${name!.name}\`, so it works on the state itself.`,
    'state',
    'ref',
  )
  return true
}

export function bindRefHelpers(unit: Unit): void {
  const passesRef = (node: t.Node) =>
    isCall(node) &&
    variableOf(node.callee) &&
    !variableOf(node.callee)!.imported &&
    node.arguments.some((arg) => variableOf(arg)?.isRef)
  while (contains(unit.block, passesRef)) {
    const { tree } = surveyOf(unit)
    if (!unit.body.some((node) => bindHelper(node, unit, tree))) return
  }
}
