import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { firstValue } from '../../2-analyse/first-value'
import { overlap, rootsRead } from '../../2-analyse/footprint'
import { changesTo } from '../../2-analyse/places/changes'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { Types } from '../../2-analyse/types/infer'
import { isChanged } from '../../2-analyse/writes'
import { substitute } from '../../syntax/code'
import { isAlike, mentions, rootOf } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isPrimitive } from '../../syntax/type'
import { isMarked, variableOf } from '../../syntax/variable'
import { clone, contains } from '../../syntax/walk'
import { statementsOf } from './callbacks'
import { sourcesOf } from './previous'

/** A watcher that only copies a value into state is a computed, or at least that state's first value. */
export function foldCopy(
  callback: t.ArrowFunctionExpression,
  sources: t.Expression[],
  { isList, isImmediate }: { isList: boolean; isImmediate: boolean },
  unit: Unit,
  tree: Tree,
): 'derived' | 'initial' | undefined {
  const [only, second] = statementsOf(callback)
  const write = expressionOf(only)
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

  const value = parameter
    ? substitute(clone(write.right), variableOf(parameter), sources[0]!)
    : clone(write.right)
  const [first, computed] = [firstValue(declarator.init, tree), firstValue(value, tree)]
  const startsInStep =
    isAlike(declarator.init, value) || (first && computed && first.value === computed.value)
  if (!isImmediate && !startsInStep) return undefined
  // A part of an object can be changed under another name.
  const isChangedInside = (node: t.Node) =>
    !isPrimitive(new Types(tree, unit.source).of(node)) &&
    changesTo(node, unit, surveyOf(unit)).inPlace.length > 0
  const isChangedElsewhere = tree
    .uses(target)
    .some(
      (node) =>
        node !== write.left &&
        (isMarked(node, 'bareRef') || isChanged(node, tree) || isChangedInside(node)),
    )
  const readsOnlySources = reach(write.right, tree, 'now').every(
    (node) =>
      !variableOf(node)?.role ||
      sources.some((source) => variableOf(rootOf(source)) === variableOf(node)),
  )
  const isExpression = !isChangedElsewhere && readsOnlySources
  // A watcher above this one hears of the first write.
  const isHeard = unit.effects.some((effect) =>
    sourcesOf(effect).some((source) => rootsRead(source, tree).has(target)),
  )
  // One that reads it, and runs first for the same change, finds the old value.
  const roots = new Set(sources.flatMap((source) => [...rootsRead(source, tree)]))
  const isReadEarly = unit.effects.some(
    (effect) =>
      rootsRead(effect.callback, tree).has(target) &&
      sourcesOf(effect).some((source) => overlap(rootsRead(source, tree), roots)),
  )
  if ((!isExpression && !isImmediate) || isHeard || (isExpression && isReadEarly)) return undefined
  declarator.init = value
  if (!isExpression) return 'initial'
  target.role = 'derived'
  unit.source.explain(
    callback,
    `\`${target.name}\` only ever follows other values, so it is an expression and needs no effect.`,
    'derived-values',
    'watch',
  )
  return 'derived'
}
