import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { reach } from '../../2-analyse/reach'
import { substitute } from '../../syntax/code'
import { mentions, rootOf } from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import { expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isMarked, variableOf } from '../../syntax/variable'
import { clone, contains } from '../../syntax/walk'
import { statementsOf } from './callbacks'

/** A watcher that only copies a value into state is a computed, or at least that state's first value. */
export function foldCopy(
  callback: t.ArrowFunctionExpression,
  sources: t.Expression[],
  isList: boolean,
  unit: Unit,
  tree: Tree,
): 'derived' | 'initial' | undefined {
  const [first, second] = statementsOf(callback)
  const write = expressionOf(first)
  const [parameter, old] = callback.params
  if (
    second ||
    old ||
    isList ||
    !t.isAssignmentExpression(write, { operator: '=' }) ||
    (parameter && !t.isIdentifier(parameter))
  )
    return undefined
  const target = variableOf(write.left)
  const declarator = tree.declarator(target)
  if (
    target?.role !== 'state' ||
    !declarator ||
    mentions(write.right, target) ||
    !isPure(write.right, tree)
  )
    return undefined
  if (
    sources.some((source) => mentions(source, target)) ||
    contains(write.right, (node) => variableOf(node)?.role === 'element')
  )
    return undefined

  declarator.init = parameter
    ? substitute(clone(write.right), variableOf(parameter), sources[0]!)
    : clone(write.right)
  const isChangedElsewhere = tree
    .uses(target)
    .some(
      (node) =>
        node !== write.left &&
        (isMarked(node, 'bareRef') ||
          tree
            .lineage(node)
            .some((next) => mutationAt(next) && rootOf(mutationAt(next)!.target) === node)),
    )
  const readsOnlySources = reach(write.right, tree, 'now').every(
    (node) =>
      !variableOf(node)?.role ||
      sources.some((source) => variableOf(rootOf(source)) === variableOf(node)),
  )
  if (isChangedElsewhere || !readsOnlySources) return 'initial'
  target.role = 'derived'
  unit.source.explain(
    callback,
    `\`${target.name}\` only ever follows other values, so it is an expression and needs no effect.`,
    'derived-values',
    'watch',
  )
  return 'derived'
}
