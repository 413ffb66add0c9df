// Before: a watcher in a store or at the top of a module, where there can be no effect.
// After: a subscription to the store, which acts when what was watched has changed.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { showsTwice } from '../../2-analyse/repeats'
import type { Survey } from '../../2-analyse/survey'
import { expression, statement, statements } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isCall, isCallback, optionOf, resultOf } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { expressionOf } from '../../syntax/statements'
import { isPrimitive } from '../../syntax/type'
import { invent, mark, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, inherit, rewrite } from '../../syntax/walk'
import { asArrow, inline } from './callbacks'
import { bindParameter, nameOf } from './previous'
import { isPath, trackedBy } from './watch-sources'

interface Watched {
  values: t.Expression[]
  callback: t.ArrowFunctionExpression
  isList: boolean
  isImmediate: boolean
}

/** A subscription runs at each change and a watcher once a tick, so only what can be repeated fits. */
export function readSubscription(
  node: t.Statement,
  unit: Unit,
  survey: Survey,
): Watched | undefined {
  const { tree, types } = survey
  const call = expressionOf(node)
  const isTracking = vueCall(call) === 'watchEffect'
  if (!isCall(call) || (!isTracking && vueCall(call) !== 'watch')) return undefined
  const [watched, handler, options] = isTracking ? [undefined, ...call.arguments] : call.arguments
  const target = tree.functionOf(variableOf(handler)) ?? handler
  if (
    !t.isFunction(target) ||
    target.params.length > (isTracking ? 0 : 1) ||
    optionOf(options, 'once') ||
    showsTwice(target, unit, tree).length > 0
  )
    return undefined

  const open = (source: t.Node | null | undefined) =>
    isCallback(source) ? resultOf(source) : source
  const opened = open(watched)
  const untracked: t.Expression[] = []
  const values = isTracking
    ? trackedBy(target, survey, untracked)
    : t.isArrayExpression(opened)
      ? opened.elements.map(open)
      : [opened]
  const isComparable = (value: t.Node | null | undefined) =>
    value && (isPath(value) || (isPure(value, tree) && isPrimitive(types.of(value))))
  if (untracked.length > 0 || !values.every(isComparable)) return undefined
  return {
    values: values as t.Expression[],
    callback: asArrow(handler!, tree, isTracking ? [] : ['value']),
    isList: t.isArrayExpression(opened),
    isImmediate: isTracking || optionOf(options, 'immediate') !== undefined,
  }
}

export function subscribeTo(
  store: Variable,
  { values, callback, isList, isImmediate }: Watched,
  origin: t.Statement,
): t.Statement[] {
  const read = (value: t.Expression) =>
    rewrite(clone(value), (node) => void (variableOf(node) && mark(node, 'bareRef', false)))
  const lasts = values.map((value) => invent(prefixed('last', nameOf(value))))
  function work(): t.Statement[] {
    const copy = clone(callback)
    const bindings = bindParameter({ callback: copy, isList }, 0, lasts.map(use), true)
    return [...bindings, ...inline(copy, 'run')]
  }
  const isSameAsLast = values.map((value, index) => expression`${read(value)} === ${lasts[index]!}`)
  const updates = values.map((value, index) => statement`${lasts[index]!} = ${read(value)}`)
  const subscription =
    values.length === 0
      ? []
      : statements`${store}.subscribe(() => { if (${isSameAsLast.reduce((all, test) => t.logicalExpression('&&', all, test))}) return; ${updates}; ${work()} })`
  const all = [
    ...values.map((value, index) => statement`let ${lasts[index]!} = ${read(value)}`),
    ...(isImmediate ? work() : []),
    ...subscription,
  ]
  return all.map((node, index) => (index === 0 ? inherit(node, origin) : at(node, origin)))
}
