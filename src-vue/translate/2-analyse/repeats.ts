// StrictMode mounts, unmounts and mounts again. These find what would show if it were done twice.
import * as t from '@babel/types'
import type { Unit } from '../1-read/unit'
import {
  bare,
  globalName,
  isCall,
  isSame,
  mentions,
  methodCall,
  optionOf,
  rootOf,
  textOf,
  type Call,
} from '../syntax/nodes'
import { mutationAt } from '../syntax/purity'
import { expressionOf } from '../syntax/statements'
import type { Tree } from '../syntax/tree'
import { variableOf, type Variable } from '../syntax/variable'
import { contains, containsOwn } from '../syntax/walk'
import { rootsRead } from './footprint'
import { routineAround } from './places/aliases'
import { reach } from './reach'

const SETTLES = /^(sort|fill|add|set|delete|clear|assign)$/
const ADDS_TO_PAGE = /^(append(Child)?|prepend|insert(Before|Adjacent\w+)|pushState)$/
const SENDS = /^(post|put|patch|send|sendBeacon)$/

export const isAccumulating = (variable: Variable | undefined): boolean =>
  variable?.foreign?.accumulates ?? variable?.askParents?.('accumulates').includes(true) ?? false

function isRequestToChange(node: Call): boolean {
  const { name = '', object } = methodCall(node) ?? {}
  if (SENDS.test(name) || (name === 'delete' && variableOf(rootOf(object!))?.imported)) return true
  return node.arguments.some(
    (arg) => optionOf(arg, 'method') && textOf(optionOf(arg, 'method'))?.toUpperCase() !== 'GET',
  )
}

/** The function has just given the variable a value that owes nothing to the old one. */
function isResetFirst(node: t.Node, variable: Variable, tree: Tree): boolean {
  const routine = routineAround(node, tree)
  const body = t.isBlockStatement(routine.body) ? routine.body.body : []
  const before = body.slice(0, body.findIndex((next) => tree.isInside(node, next)) + 1)
  const start = before.findLastIndex((next) => {
    const write = expressionOf(next)
    return (
      write !== node &&
      t.isAssignmentExpression(write, { operator: '=' }) &&
      variableOf(write.left) === variable &&
      !mentions(write.right, variable)
    )
  })
  return (
    start >= 0 && !before.slice(start + 1).some((next) => containsOwn(next, t.isAwaitExpression))
  )
}

function buildsOnItself(node: t.Node, unit: Unit, tree: Tree): boolean {
  const { target } = mutationAt(node)!
  const variable = variableOf(rootOf(target))
  if (!variable || variable.role === 'element') return false
  const id = tree.declaration(variable)
  const init = bare(tree.declarator(variable)?.init)
  const isLocal = id && !unit.owns(variable, tree) && tree.isInside(id, unit.node)
  const isOwnValue =
    (t.isIdentifier(target) && !isCall(node)) ||
    t.isObjectExpression(init) ||
    t.isArrayExpression(init) ||
    t.isNewExpression(init)
  if ((isLocal && isOwnValue) || isResetFirst(node, variable, tree)) return false
  if (isCall(node)) {
    const readsTarget =
      methodCall(node)!.name === 'assign' &&
      node.arguments.slice(1).some((arg) => mentions(arg, variable))
    return readsTarget || !SETTLES.test(methodCall(node)!.name)
  }
  if (!t.isAssignmentExpression(node)) return t.isUpdateExpression(node)
  if (node.operator !== '=') return !/^(\|\||&&|\?\?)=$/.test(node.operator)
  const readsOld = (next: t.Node): boolean =>
    isSame(next, target) ||
    (variableOf(next)?.role === 'derived' && rootsRead(next, tree).has(variable))
  return methodCall(node.right)?.name !== 'filter' && contains(node.right, readsOld)
}

function isRepeatable(node: t.Node, unit: Unit, tree: Tree): boolean {
  if (t.isNewExpression(node)) {
    const takesElement = node.arguments.some((arg) =>
      contains(arg, (next) => variableOf(next)?.role === 'element'),
    )
    return !(takesElement && variableOf(rootOf(node.callee))?.imported)
  }
  if (isCall(node)) {
    const isAsking = /^(alert|confirm|prompt|open)$/.test(globalName(node.callee) ?? '')
    if (isAsking || isRequestToChange(node) || isAccumulating(variableOf(node.callee))) return false
    if (
      ADDS_TO_PAGE.test(methodCall(node)?.name ?? '') &&
      !variableOf(methodCall(node)!.object)?.fallback &&
      isInPage(methodCall(node)!.object)
    )
      return false
  }
  return !mutationAt(node) || !buildsOnItself(node, unit, tree)
}

const isInPage = (node: t.Node): boolean =>
  variableOf(rootOf(node))?.role === 'element' ||
  contains(node, (next) => /^(document|history)$/.test(globalName(next) ?? ''))

/** The steps, among all that `root` leads to, whose second run would leave something different. */
export function showsTwice(
  root: t.Node,
  unit: Unit,
  tree: Tree,
  when: 'now' | 'ever' = 'ever',
): t.Node[] {
  return reach(root, tree, when).filter((node) => !isRepeatable(node, unit, tree))
}
