import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { dependentUses } from '../../2-analyse/dependencies'
import { reach } from '../../2-analyse/reach'
import { surveyOf, type Survey } from '../../2-analyse/survey'
import { arrow, expression, statement, tsType } from '../../syntax/code'
import { toPascal } from '../../syntax/names'
import { isMember, isSame, mentions, rootOf } from '../../syntax/nodes'
import { isPrimitive } from '../../syntax/type'
import { invent, isMarked, mark, use, variableOf } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { mayBeOverwritten, onlySetsState, whileRendering } from './adjust'
import { cleanupOf, statementsOf } from './callbacks'
import { bindParameter, listOf, nameOf, rememberPrevious, sourcesOf } from './previous'

function asEffect(effect: Effect, unit: Unit, survey: Survey): t.Statement[] {
  const { source } = unit
  const { tree } = survey
  const { callback, kind } = effect
  const hook = source.react(effect.isPost ? 'useLayoutEffect' : 'useEffect')
  const sources = sourcesOf(effect)
  const before: t.Statement[] = []
  const head = statementsOf(callback).splice(
    0,
    statementsOf(callback).filter((node) => isMarked(node, 'guard')).length,
  )
  const bindings = bindParameter(effect, 0, sources, true)
  const oldParameter = callback.params[1]
  if (
    oldParameter &&
    variableOf(oldParameter) &&
    !mentions(callback.body, variableOf(oldParameter))
  )
    callback.params.length = 1

  let olds: t.Expression[] = []
  if (
    kind === 'watch' &&
    (!effect.isImmediate || effect.needsGuard || callback.params.length > 1)
  ) {
    const memory = rememberPrevious(effect, unit, survey)
    before.push(memory.declaration)
    head.push(...memory.guard)
    olds = memory.olds
    if (effect.isImmediate && cleanupOf(callback))
      source.manual(
        effect.call,
        'In development StrictMode runs this cleanup just after mounting, and the check for a change then skips the next run.',
        'watchers',
        'watch',
      )
    source.explain(
      effect.call,
      effect.isImmediate
        ? 'StrictMode runs effects twice in development, and here that would show, so this skips a run in which nothing changed. Better, do this work in the handler that causes it.'
        : 'An effect also runs at mount, and here that would show, so it compares with the previous value first: a source that changes twice while mounting runs it once. Better, do this work in the handler that makes the change.',
      'watch-patterns',
      'watch',
    )
  } else if (kind === 'watch')
    source.explain(
      effect.call,
      'An effect lists what it depends on, where Vue tracks it.',
      'watchers',
      'watchEffect',
    )
  if (
    kind === 'watch' &&
    !cleanupOf(callback) &&
    reach(callback, tree, 'now').some((node) => t.isAwaitExpression(node))
  )
    source.explain(
      effect.call,
      'As in the Vue code, a slow reply can overwrite a newer one: a cleanup that ignores it would mend that.',
      'fetching',
      'watch',
    )
  const work = t.blockStatement([...bindings, ...statementsOf(callback)])
  const isCovered = (node: t.Node) =>
    sources.some(
      (next) =>
        isSame(next, node) ||
        tree
          .lineage(node)
          .slice(1, 4)
          .some((outer) => isMember(outer) && isSame(outer, next)),
    )
  const others = dependentUses(callback.body, unit, tree).filter((node) => !isCovered(node))
  const needsEvent =
    kind !== 'update' && others.some((node) => variableOf(node)!.stability !== 'constant')
  const constants = needsEvent ? [] : [...new Set(others.map((node) => variableOf(node)!))]
  let body: t.Statement[]
  if (needsEvent) {
    const event = invent(
      kind === 'mount'
        ? 'onMount'
        : sources.length === 1
          ? `on${toPascal(nameOf(sources[0]))}Change`
          : 'onChange',
      {
        stability: 'fixed',
        fallback:
          sources.length === 1 ? `handle${toPascal(nameOf(sources[0]))}Change` : 'handleChange',
      },
    )
    const old = callback.params[1]
    const oldValue = effect.isList ? listOf(olds) : olds[0]
    if (old && source.isTyped && !('typeAnnotation' in old && old.typeAnnotation))
      Object.assign(old, {
        typeAnnotation: t.tsTypeAnnotation(
          !effect.isList && t.isIdentifier(sources[0])
            ? effect.isImmediate
              ? tsType`${t.tsTypeQuery(clone(sources[0]))} | undefined`
              : t.tsTypeQuery(clone(sources[0]))
            : tsType`any`,
        ),
      })
    before.unshift(
      statement`const ${event} = ${source.react('useEffectEvent')}(${t.arrowFunctionExpression(old ? [old] : [], work)})`,
    )
    const call = expression`${event}(${old ? [oldValue!] : []})`
    body = [...head, cleanupOf(callback) ? statement`return ${call}` : statement`${call}`]
    source.explain(
      effect.call,
      '`useEffectEvent` reads the latest values without making the effect run again for them.',
      'watchers',
    )
  } else {
    body = [
      ...head,
      ...bindParameter(effect, 1, olds, true),
      ...bindings,
      ...statementsOf(callback),
    ]
  }
  const list = kind === 'update' ? [] : [listOf([...sources, ...constants.map(use)])]
  return [
    ...before,
    statement`${hook}(${mark(arrow([], body), 'concise', body.length === 1 && t.isReturnStatement(body[0]))}, ${list})`,
  ]
}

/** A source that is a new object at each render would never equal its previous value. */
const isRenewed = (effect: Effect, { types }: Survey): boolean =>
  sourcesOf(effect).some(
    (source) => variableOf(rootOf(source))?.foreign && !isPrimitive(types.of(source)),
  )

export function writeEffects(unit: Unit): void {
  if (unit.effects.length === 0) return
  const survey = surveyOf(unit)
  const { tree } = survey
  const adjustments = unit.effects.filter(
    (effect) =>
      effect.kind === 'watch' &&
      !(effect.isImmediate && (effect.callback.params.length > 1 || isRenewed(effect, survey))) &&
      !effect.isPost &&
      !effect.isOrdered &&
      sourcesOf(effect).length > 0 &&
      onlySetsState(effect, tree) &&
      !mayBeOverwritten(effect, unit, tree),
  )
  for (const effect of unit.effects) {
    const isAdjustment = adjustments.includes(effect)
    const holder = tree.parent(effect.call)!
    tree.replace(
      holder,
      (isAdjustment ? whileRendering : asEffect)(effect, unit, survey).map((node) =>
        at(node, holder),
      ),
    )
  }
}
