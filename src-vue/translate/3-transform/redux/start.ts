// Before: a watcher, or a first load, among a setup store's own statements.
// After: a function that is given the store once it is made, and subscribes to it.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { showsTwice } from '../../2-analyse/repeats'
import { surveyOf } from '../../2-analyse/survey'
import { arrow, property, statement, statements, substitute } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isCall, isCallback, mentions, optionOf, resultOf } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, mark, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, contains, inherit } from '../../syntax/walk'
import { asArrow, inline } from '../effects/callbacks'
import { nameOf } from '../effects/previous'
import { isPath } from '../effects/watch-sources'
import { storeType } from './contract'
import type { SliceNames } from './names'
import { throughRedux } from './thunks'

/** A subscription runs at each change and a watcher once a tick, so only what can be repeated fits. */
export function canStartWith(node: t.Statement, unit: Unit, tree: Tree): boolean {
  const call = expressionOf(node)
  if (t.isDeclaration(node)) return false
  if (!contains(node, vueCall)) return true
  if (vueCall(call) !== 'watch' || !isCall(call)) return false
  const [watched, handler, options] = call.arguments
  const value = isCallback(watched) ? resultOf(watched) : watched
  const target = tree.functionOf(variableOf(handler)) ?? handler
  return (
    value !== undefined &&
    isPath(value) &&
    t.isFunction(target) &&
    target.params.length < 2 &&
    !optionOf(options, 'once') &&
    showsTwice(target, unit, tree).length === 0
  )
}

export function asSubscription(node: t.Statement, store: Variable, tree: Tree): t.Statement[] {
  const call = expressionOf(node)
  if (vueCall(call) !== 'watch' || !isCall(call)) return [node]
  const [watched, handler, options] = call.arguments as [t.Expression, t.Node, t.Node?]
  const value = () =>
    mark(clone(isCallback(watched) ? resultOf(watched)! : watched), 'bareRef', false)
  const last = invent(prefixed('last', nameOf(value())))
  const callback = asArrow(handler, tree, ['value'])
  const work = () =>
    inline(substitute(clone(callback), variableOf(callback.params[0]), last), 'run')
  return [
    inherit(statement`let ${last} = ${value()}`, node),
    ...(optionOf(options, 'immediate') ? work() : []),
    at(
      statement`${store}.subscribe(() => { if (${value()} === ${last}) return; ${last} = ${value()}; ${work()} })`,
      node,
    ),
  ]
}

/** The statements as one function, still in Vue's terms. */
export function gatherStart(statements: t.Statement[], names: SliceNames): t.Function {
  const { tree } = surveyOf(names.unit)
  names.unit.source.explain(
    statements[0]!,
    'A slice has no setup, so this runs once the store is made.',
    'middleware',
    names.term,
  )
  return arrow(
    [],
    statements.flatMap((node) => asSubscription(node, names.store, tree)),
  )
}

export function declareStart(name: Variable, start: t.Function, names: SliceNames): t.Statement {
  const { store } = names
  const body = throughRedux(start.body, names) as t.BlockStatement
  const used = [names.dispatch, names.getState].filter((variable) => mentions(body, variable))

  const opening =
    used.length > 0
      ? statements`const ${t.objectPattern(used.map((variable) => property(variable.name, variable)))} = ${store}`
      : []
  return statement`export function ${name}(${names.parameter(store, () => storeType(names.unit.source, 'AppStore'))}) { ${opening}; ${body.body} }`
}
