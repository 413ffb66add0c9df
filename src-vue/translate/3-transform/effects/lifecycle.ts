import * as t from '@babel/types'
import { usages } from '../../1-read/component/contract'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { changesState } from '../../2-analyse/footprint'
import { showsTwice } from '../../2-analyse/repeats'
import { surveyOf } from '../../2-analyse/survey'
import {
  arrow,
  bodyOf,
  declareFunction,
  expression,
  statement,
  substitute,
} from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import {
  bare,
  globalName,
  isCall,
  isCallback,
  methodCall,
  optionOf,
  textOf,
  variablesIn,
} from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, clone, contains } from '../../syntax/walk'
import { adoptHelpers } from './adopt'
import { addEffect, asArrow, inline } from './callbacks'
import { makeEffectEvents } from './effect-events'
import { renewSpoiled } from './spoiled'

const STOPPERS: Record<string, string> = {
  setTimeout: 'clearTimeout',
  setInterval: 'clearInterval',
}

/** Stops the timers and listeners that the author left running, as StrictMode would start them twice. */
function addCleanup(body: t.Statement[], tree: Tree): t.Statement[] {
  return [...body].flatMap((node) => {
    const whole = expressionOf(node)
    const call = t.isAssignmentExpression(whole)
      ? bare(whole.right)
      : (whole ?? declaratorOf(node)?.init)
    if (!isCall(call)) return []
    const stopper = STOPPERS[globalName(call.callee) ?? '']
    if (stopper) {
      const held = t.isAssignmentExpression(whole) ? whole.left : declaratorOf(node)?.id
      const timer = held ? Object.assign(clone(held), { typeAnnotation: null }) : invent('timer')
      if (!held)
        body[body.indexOf(node)] = Object.assign(statement`const ${timer} = ${call}`, {
          leadingComments: node.leadingComments,
          loc: node.loc,
        })
      return at(statement`${t.identifier(stopper)}(${timer})`, node)
    }
    const method = methodCall(call)
    if (method?.name !== 'addEventListener' || !isPure(method.object, tree)) return []
    const [type, listener] = method.args
    if (isCallback(listener)) {
      const named = invent(prefixed('handle', textOf(type) ?? 'event'))
      body.splice(
        body.indexOf(node),
        0,
        at(
          declareFunction(
            named,
            Object.assign(listener, { body: t.blockStatement(bodyOf(listener)) }),
          ),
          node,
        ),
      )
      method.args[1] = use(named)
    } else if (!tree.functionOf(variableOf(listener))) return []
    return at(
      statement`${clone(method.object)}.removeEventListener(${method.args.slice(0, t.isObjectExpression(method.args[2]) && !optionOf(method.args[2], 'capture') ? 2 : 3).map(clone)})`,
      node,
    )
  })
}

/** React has emptied its refs by the time a cleanup runs. */
function holdElements(start: t.Statement[], cleanup: t.ArrowFunctionExpression): void {
  for (const element of variablesIn(cleanup).filter(({ role }) => role === 'element')) {
    const held = invent('element')
    start.forEach(
      (node, index) =>
        t.isFunctionDeclaration(node) || (start[index] = substitute(node, element, held)),
    )
    substitute(cleanup, element, held)
    start.unshift(statement`const ${held} = ${element}`)
  }
}

/** Mounting and unmounting are one effect and its cleanup. */
export function readLifecycle(unit: Unit): void {
  const { source } = unit
  if (!unit.body.some((node) => vueCall(expressionOf(node))?.startsWith('on'))) return
  const { tree } = surveyOf(unit)
  const hooksNamed = (...names: string[]) =>
    names.flatMap((name) =>
      unit.body.filter(
        (node) =>
          vueCall(expressionOf(node)) === name &&
          (expressionOf(node) as t.CallExpression).arguments[0],
      ),
    )
  const callbackOf = (node: t.Statement) =>
    asArrow((expressionOf(node) as t.CallExpression).arguments[0]!, tree)
  const put = (node: t.Statement, replacement: t.Statement[]) =>
    unit.body.splice(unit.body.indexOf(node), 1, ...replacement)

  for (const node of hooksNamed('onUpdated', 'onBeforeUpdate')) {
    const callback = callbackOf(node)
    const isNoticed =
      changesState(callback, unit, surveyOf(unit), 'ever') ||
      showsTwice(callback, unit, tree).length > 0 ||
      contains(
        callback,
        (next) =>
          t.isAwaitExpression(next) ||
          variableOf(next)?.role === 'element' ||
          variableOf(next)?.isProp,
      )
    source[isNoticed ? 'manual' : 'explain'](
      node,
      'This effect also runs after the first render, and React renders more often than Vue updates: list the values it is about.',
      'lifecycle',
      vueCall(expressionOf(node)),
    )
    put(node, [addEffect(unit, { kind: 'update', callback }, [], node)])
  }

  const starts = hooksNamed('onBeforeMount', 'onMounted', 'onActivated')
  const ends = hooksNamed('onDeactivated', 'onBeforeUnmount', 'onUnmounted', 'onScopeDispose')
  const all = [...starts, ...ends]
  if (all.length === 0) return
  const isOnce = (node: t.Statement) => !/[aA]ctivated$/.test(vueCall(expressionOf(node))!)
  const isKept =
    all.some(isOnce) && usages.get(source.project.facts, source.path, 'kept').length > 0
  const started = starts.flatMap((node) => inline(callbackOf(node), 'load'))
  // `onMounted` may itself call `onUnmounted`, to reach its own locals.
  ends.push(...started.filter((node) => vueCall(expressionOf(node)) === 'onUnmounted'))
  const body = started.filter((node) => !ends.includes(node))
  const stops =
    ends.length > 0
      ? ends.flatMap((node) => inline(callbackOf(node), 'stop'))
      : addCleanup(body, tree)
  if (stops.length > 0) {
    const cleanup = at(arrow([], stops), ends[0] ?? starts[0]!)
    holdElements(body, cleanup)
    body.push(at(statement`return ${cleanup}`, cleanup))
  }

  if (isKept && (stops.length > 0 || !all.every(isOnce)))
    source.manual(
      all.find(isOnce)!,
      'Under `KeepAlive` this went on while the component was hidden. A hidden `Activity` stops its effects, and starts them again: move this work to a parent that stays.',
      'keep-alive',
      'KeepAlive',
    )
  for (const node of all) {
    const name = vueCall(expressionOf(node))
    if (name === 'onMounted')
      source.explain(
        node,
        'An effect with no dependencies runs when the component mounts.',
        'lifecycle',
        name,
      )
    if (ends.includes(node))
      source.explain(
        node,
        'The function that an effect returns runs when the component unmounts.',
        'lifecycle',
        name,
      )
  }
  const callback = at(expression`() => { ${body} }`, all[0]!) as t.ArrowFunctionExpression
  const last = unit.body.findLast((node) => all.includes(node))!
  put(last, [
    addEffect(
      unit,
      { kind: 'mount', callback, isKept: isKept && stops.length === 0 && all.every(isOnce) },
      [],
      all[0]!,
    ),
  ])
  unit.body = unit.body.filter((node) => !all.includes(node))
  makeEffectEvents(callback, unit)
  adoptHelpers(unit, callback)
  renewSpoiled(callback, unit)
}
