import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { changesTo } from '../../2-analyse/places/changes'
import { reach } from '../../2-analyse/reach'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { expression, statement } from '../../syntax/code'
import { bare, isCallback, mentions, optionOf, resultOf, rootOf, textOf } from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { at, contains, findAll, walk } from '../../syntax/walk'
import { checkFirstRender } from '../setup/setup-effects'
import { addEffect, asArrow, cleanupOf, statementsOf } from './callbacks'
import { nameOf } from './previous'
import { returnCleanup } from './watch-cleanup'
import { foldCopy } from './watch-copies'
import { isPath, trackedBy } from './watch-sources'

const isOn = (options: t.Node | undefined, name: string) =>
  t.isBooleanLiteral(optionOf(options, name), { value: true })

function readWatcher(
  node: t.Statement,
  call: t.CallExpression,
  unit: Unit,
  survey: Survey,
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
  const isList =
    t.isArrayExpression(opened) && opened.elements.every((element) => t.isExpression(element))
  const untracked: t.Expression[] = []
  const given = !opened
    ? trackedBy(
        isCallback(handler) ? handler : (tree.functionOf(variableOf(handler)) ?? callback),
        survey,
        untracked,
      )
    : isList
      ? opened.elements.map((element) => open(element!))
      : [opened]
  for (const path of untracked) {
    const { replacing, inPlace } = changesTo(path, unit, survey)
    const own = reach(callback, tree, 'ever')
    if (
      variableOf(rootOf(path))?.role !== 'state' ||
      [...replacing, ...inPlace].some((write) => !own.includes(write))
    )
      unit.source.manual(
        path,
        `This effect reads and changes \`${nameOf(path)}\`, so it cannot depend on it in React, and will not run when other code changes it.`,
        'watchers',
        name,
      )
  }
  const isReactiveObject = (source: t.Node) =>
    variableOf(rootOf(source))?.isRef === false && !isCallback(watched)
  const sources = given.map((source) => {
    walk(source, (next) => void (variableOf(next) && mark(mark(next, 'bareRef', false), 'watched')))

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
  const folded = isOn(options, 'once')
    ? undefined
    : foldCopy(callback, sources, { isList, isImmediate }, unit, tree)
  if (folded === 'derived') return before
  if (folded) isImmediate = false
  else if (isImmediate) checkFirstRender(callback, unit, tree)
  if (isOn(options, 'once')) {
    const hasRun = invent('hasRun')
    before.push(at(statement`let ${hasRun} = false`, node))
    const work = statementsOf(callback).splice(0)
    statementsOf(callback).push(statement`if (!${hasRun}) { ${hasRun} = true; ${work} }`)
  }
  returnCleanup(callback, unit)
  if (isEffect) callback.params = []
  return [
    ...before,
    addEffect(
      unit,
      {
        kind: 'watch',
        callback,
        isList,
        isImmediate,
        isDeep: isEffect || isOn(options, 'deep') || given.some(isReactiveObject),
        isPost: name === 'watchPostEffect' || textOf(optionOf(options, 'flush')) === 'post',
        isTracking: isEffect,
        isOverTracked:
          isEffect &&
          contains(
            callback,
            (next) =>
              t.isConditional(next) &&
              sources.some(
                (path) =>
                  mentions(next, variableOf(rootOf(path))) &&
                  !mentions(next.test, variableOf(rootOf(path))),
              ),
          ),
      },
      sources,
      node,
    ),
  ]
}

export function readWatchers(unit: Unit): void {
  const isWatcher = (node: t.Node | null | undefined): node is t.CallExpression =>
    /^watch(Effect|PostEffect)?$/.test(vueCall(node) ?? '')
  if (findAll(unit.block, isWatcher).length === 0) return
  const survey = surveyOf(unit)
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
