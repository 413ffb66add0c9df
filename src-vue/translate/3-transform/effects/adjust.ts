import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { typeQuery } from '../../2-analyse/types/annotation'
import { expression, statement, tsType, withTypeArgument } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isCall, isMember, keyOf } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { may } from '../../syntax/type'
import { invent, isMarked, use, variableOf } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import { returns, statementsOf } from './callbacks'
import { bindParameter, differs, nameOf, sourcesOf } from './previous'

const anyOf = (tests: t.Expression[]) =>
  tests.reduce((all, test) => t.logicalExpression('||', all, test))

export function onlySetsState({ callback }: Effect, tree: Tree): boolean {
  const isSetter = (node: t.Node) =>
    isCall(node) &&
    variableOf(node.callee)?.stability === 'fixed' &&
    variableOf(node.callee)!.name !== 'dispatch'
  const allow = (node: t.Node) =>
    isSetter(node)
      ? true
      : isMember(node) && keyOf(node) === 'current'
        ? false
        : t.isIdentifier(node) && /^(window|document)$/.test(node.name)
          ? false
          : undefined
  return (
    !returns(callback) &&
    isPure(callback, tree, allow) &&
    reach(callback, tree, 'now').some(isSetter)
  )
}

/**
 * React keeps a set that changed nothing in its queue. If that came from outside an event, it is
 * played again after the next click's render, and undoes what that render set.
 */
export function mayBeOverwritten({ callback }: Effect, unit: Unit, tree: Tree): boolean {
  const adjusting = unit.effects
    .filter((effect) => effect.kind === 'watch' && onlySetsState(effect, tree))
    .flatMap((effect) => reach(effect.callback, tree, 'now'))
  const setters = reach(callback, tree, 'now').flatMap((node) =>
    variableOf(node)?.isSetter ? variableOf(node)! : [],
  )
  return setters.some((setter) =>
    tree
      .uses(setter)
      .some(
        (node) => isMarked(tree.statementAround(node), 'outsideEvent') && !adjusting.includes(node),
      ),
  )
}

/** React's way to adjust state when a value changes: compare with the previous one while rendering. */
export function whileRendering(effect: Effect, unit: Unit, survey: Survey): t.Statement[] {
  const sources = sourcesOf(effect)
  const pairs = sources.map((source) => {
    const name = prefixed('previous', nameOf(source))
    return {
      source,
      previous: invent(name),
      set: invent(prefixed('set', name), { stability: 'fixed' }),
    }
  })
  // For an immediate watcher the previous value starts empty, so the first render runs it too.
  const typeOf = (source: t.Expression) => survey.types.of(source)
  const mayStartEmpty =
    effect.isImmediate &&
    sources.every((source) => may(typeOf(source), 'unknown') || typeOf(source).hasNull)
  const [isFirst, setIsFirst] = [
    invent('isFirstRender'),
    invent('setIsFirstRender', { stability: 'fixed' }),
  ]
  const useState = unit.source.react('useState')
  const start = (source: t.Expression) =>
    effect.isImmediate
      ? withTypeArgument(
          expression`${useState}(null)`,
          unit.source.allowsTypes ? tsType`${typeQuery(source)} | null` : undefined,
        )
      : expression`${useState}(${clone(source)})`
  const tests = pairs.map(({ source, previous }) => differs(source, use(previous), survey))
  const bindings = [
    ...bindParameter(effect, 0, sources, true),
    ...bindParameter(
      effect,
      1,
      pairs.map(({ previous }) => use(previous)),
      true,
    ),
  ]
  unit.source.explain(
    effect.call,
    'This watcher only sets state, so it compares with the previous value while rendering, and needs no effect.',
    'watchers',
    'watch',
  )
  return [
    ...(mayStartEmpty ? [statement`const [${isFirst}, ${setIsFirst}] = ${useState}(true)`] : []),
    ...pairs.map(
      ({ source, previous, set }) => statement`const [${previous}, ${set}] = ${start(source)}`,
    ),
    statement`if (${anyOf(mayStartEmpty ? [use(isFirst), ...tests] : tests)}) {
      ${mayStartEmpty ? [statement`${setIsFirst}(false)`] : []}
      ${pairs.map(({ source, set }) => statement`${set}(${clone(source)})`)}
      ${bindings}
      ${statementsOf(effect.callback)}
    }`,
  ]
}
