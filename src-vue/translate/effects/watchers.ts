import * as t from '@babel/types'
import { vueCall } from '../project/source'
import { reach } from '../script/reach'
import { checkFirstRender } from '../script/setup-effects'
import { declaratorOf, expressionOf, type Survey, type Unit } from '../script/unit'
import type { Place } from '../state/place'
import { Places } from '../state/places'
import { expression, statement, substitute } from '../syntax/code'
import {
  bare,
  isCall,
  isCallback,
  isMember,
  isSame,
  mentions,
  optionOf,
  resultOf,
  rootOf,
} from '../syntax/nodes'
import { isPure, mutationAt } from '../syntax/purity'
import type { Tree } from '../syntax/tree'
import { invent, isMarked, isReactive, mark, use, variableOf } from '../syntax/variable'
import { at, clone, contains, findAll, walk } from '../syntax/walk'
import { isPrimitive, may } from '../types/type'
import { addEffect, asArrow, cleanupOf, statementsOf } from './callbacks'
import { returnCleanup } from './watch-cleanup'

interface WatchSurvey extends Survey {
  /** Every place that the component changes in place. */
  mutations(): { places: Places; changed: Place[] }
}

const isPath = (node: t.Node): boolean =>
  isMember(node) ? !node.computed && isPath(node.object) : variableOf(node) !== undefined

const isOn = (options: t.Node | undefined, name: string) =>
  t.isBooleanLiteral(optionOf(options, name), { value: true })

/** What a `watchEffect` reads before it first waits. */
function trackedBy(callback: t.Function, { tree, types }: Survey): t.Expression[] {
  const nodes = reach(callback, tree, 'now')
  const pause = nodes.find((node) => t.isAwaitExpression(node))
  const tracked = pause
    ? nodes.slice(0, nodes.indexOf(pause) + reach(pause, tree, 'now').length)
    : nodes
  const written = tracked.flatMap((node) =>
    mutationAt(node) ? rootOf(mutationAt(node)!.target) : [],
  )
  const paths: t.Expression[] = []
  for (const node of tracked.filter(
    (next) => isReactive(variableOf(next)) && !written.includes(next),
  )) {
    const parent = tree.parent(node)
    const isCallee = (next?: t.Node) =>
      isCall(tree.parent(next)) && (tree.parent(next) as t.CallExpression).callee === next
    // Vue does not run an effect again for its own writes.
    if (isCallee(node) || written.some((target) => variableOf(target) === variableOf(node)))
      continue
    const isField =
      t.isMemberExpression(parent) &&
      !parent.computed &&
      !isCallee(parent) &&
      !may(types.of(node), 'null', 'unknown', 'array', 'string')
    const path = (isField ? parent : node) as t.Expression
    if (!paths.some((known) => isSame(known, path))) paths.push(clone(path))
  }
  return paths.filter(
    (path) => !isMember(path) || !paths.some((other) => isSame(other, path.object)),
  )
}

/** A watcher that only copies a value into state is a computed, or at least that state's first value. */
function foldCopy(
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

/** Every copy is a new value to React, so a shallow watcher would fire for changes that Vue's ignores. */
function checkDepth(
  source: t.Expression,
  isDeep: boolean,
  callback: t.Function,
  unit: Unit,
  survey: WatchSurvey,
): void {
  if (
    isPrimitive(survey.types.of(source)) ||
    variableOf(source)?.role === 'derived' ||
    !isPath(source)
  )
    return
  const { places, changed } = survey.mutations()
  const [watched] = places.of(source)
  const isInside = ({ root, steps }: Place) =>
    root === watched!.root && watched!.steps.every(({ key }, depth) => steps[depth]?.key === key)
  if (!watched || !changed.some(isInside)) return
  if (!isDeep)
    unit.source.manual(
      source,
      'Vue runs this watcher only when the whole value is replaced, but in React a change inside it is a new value too.',
      'watchers',
      'watch',
    )
  else if (callback.params[1] && mentions(callback.body, variableOf(callback.params[1])))
    unit.source.manual(
      source,
      'After a change in place Vue gives the same object as the old value, and React gives the real one.',
      'watchers',
      'watch',
    )
}

function readWatcher(
  node: t.Statement,
  call: t.CallExpression,
  unit: Unit,
  survey: WatchSurvey,
): t.Statement[] {
  const { tree } = survey
  const name = vueCall(call)!
  const isEffect = name !== 'watch'
  const [watched, handler, options] = isEffect ? [undefined, ...call.arguments] : call.arguments
  if (!handler || (options && !t.isObjectExpression(options))) return [node]
  const callback = asArrow(handler, tree, isEffect ? [] : ['value', 'previous'])
  if (isEffect && callback.params[0]) callback.params.unshift(use(invent('_')), use(invent('_')))

  const before: t.Statement[] = []
  const open = (source: t.Node) =>
    (isCallback(source)
      ? (resultOf(source) ?? expression`${source}()`)
      : tree.functionOf(variableOf(source))
        ? expression`${source}()`
        : source) as t.Expression
  const opened = watched && bare(open(watched))
  const isList = t.isArrayExpression(opened)
  const given = !opened
    ? trackedBy(
        isCallback(handler) ? handler : (tree.functionOf(variableOf(handler)) ?? callback),
        survey,
      )
    : isList
      ? opened.elements.map((element) => open(element!))
      : [opened]
  const sources = given.map((source) => {
    walk(source, (next) => void (variableOf(next) && mark(mark(next, 'bareRef', false), 'watched')))
    const isReactiveObject =
      t.isIdentifier(source) && variableOf(source)?.isRef === false && !isCallback(watched)
    if (!isEffect)
      checkDepth(source, isReactiveObject || isOn(options, 'deep'), callback, unit, survey)
    if (variableOf(rootOf(source))?.role === 'element')
      unit.source.manual(
        node,
        'A React ref does not cause a render, so it cannot be watched: use a ref callback.',
        'template-refs',
        name,
      )
    if (isPath(source)) return source
    const named = invent(
      isList
        ? 'watched'
        : (variableOf(callback.params[0])?.name.replace(
            /^(new|next)([A-Z])/,
            (_, __, letter: string) => letter.toLowerCase(),
          ) ?? 'watched'),
      { role: 'derived', fallback: 'watched' },
    )
    before.push(at(statement`const ${named} = ${source}`, node))
    return mark(use(named), 'watched')
  })

  let isImmediate = isEffect || isOn(options, 'immediate')
  const folded =
    isImmediate && !isOn(options, 'once')
      ? foldCopy(callback, sources, isList, unit, tree)
      : undefined
  if (folded === 'derived') return before
  if (folded) isImmediate = false
  else if (isImmediate) checkFirstRender(callback, unit, tree)
  returnCleanup(callback, unit)
  if (isEffect) callback.params = []
  return [
    ...before,
    addEffect(
      unit,
      { kind: 'watch', callback, isList, isImmediate, isOnce: isOn(options, 'once') },
      sources,
      node,
    ),
  ]
}

export function readWatchers(unit: Unit): void {
  const isWatcher = (node: t.Node | null | undefined): node is t.CallExpression =>
    /^watch(Effect|PostEffect)?$/.test(vueCall(node) ?? '')
  if (findAll(unit.block, isWatcher).length === 0) return
  const plain = unit.survey()
  const places = new Places(unit, plain)
  let changed: Place[] | undefined
  const mutations = () => ({
    places,
    changed: (changed ??= findAll(unit.block, mutationAt).flatMap((node) =>
      places.changedBy(node),
    )),
  })
  const survey = { ...plain, mutations }
  unit.body = unit.body.flatMap((node) => {
    const declarator = declaratorOf(node)
    const stop = variableOf(declarator?.id)
    const call = stop ? declarator!.init : expressionOf(node)
    if (!isWatcher(call)) return node
    if (
      vueCall(call) === 'watch' &&
      t.isObjectExpression(call.arguments[2]) &&
      t.isStringLiteral(optionOf(call.arguments[2], 'flush'), { value: 'sync' })
    )
      unit.source.manual(
        node,
        'React has no watcher that runs at each change: do this in the code that makes the change.',
        'watchers',
        'watch',
      )
    const statements = readWatcher(node, call, unit, survey)
    const effect = unit.effects.find((next) => next.call === expressionOf(statements.at(-1)))
    if (!stop || !effect || survey.tree.uses(stop).length === 0) return statements
    if (cleanupOf(effect.callback))
      unit.source.manual(
        node,
        'Stopping this watcher does not run its cleanup: make the condition state, and list it as a dependency.',
        'watchers',
        'watch',
      )
    const isStopped = invent('isStopped')
    statementsOf(effect.callback).unshift(statement`if (${isStopped}) return`)
    return [
      statement`let ${isStopped} = false`,
      statement`function ${stop}() { ${isStopped} = true }`,
      ...statements,
    ].map((next) => at(next, node))
  })
}
