import * as t from '@babel/types'
import { reach } from '../script/reach'
import type { Effect, Survey, Unit } from '../script/unit'
import {
  arrow,
  expression,
  statement,
  statements,
  substitute,
  tsType,
  withTypeArgument,
} from '../syntax/code'
import { prefixed, toPascal } from '../syntax/names'
import { isCall, isMember, isSame, keyOf, mentions } from '../syntax/nodes'
import { isPure, mutationAt } from '../syntax/purity'
import type { Tree } from '../syntax/tree'
import { invent, isMarked, mark, use, variableOf } from '../syntax/variable'
import { at, clone, contains } from '../syntax/walk'
import { is, may } from '../types/type'
import { cleanupOf, returns, statementsOf } from './callbacks'
import { dependentUses } from './dependencies'

const nameOf = (source: t.Node | undefined): string =>
  variableOf(source)?.name ?? keyOf(source) ?? 'value'
const sourcesOf = (effect: Effect) => effect.call.arguments.slice(1) as t.Expression[]
const listOf = (nodes: t.Expression[]) => t.arrayExpression(nodes.map(clone))

/** Gives a parameter its value: by putting the value in its place if that is a name, or else as a constant. */
function bindParameter(
  effect: Effect,
  position: number,
  values: t.Expression[],
  isStable: boolean,
): t.Statement[] {
  const { callback, isList } = effect
  const parameter = callback.params[position]
  if (!parameter) return []
  const isSplit =
    isList &&
    t.isArrayPattern(parameter) &&
    parameter.elements.every((element) => !t.isRestElement(element))
  const pairs: [t.Node | null, t.Expression | undefined][] = isSplit
    ? parameter.elements.map((element, index) => [element, values[index]])
    : [[parameter, isList ? listOf(values) : values[0]]]
  return pairs.flatMap(([pattern, value]) => {
    const variable = variableOf(pattern)
    if (!pattern || !value || (variable && !mentions(callback.body, variable))) return []
    const isReassigned = contains(
      callback.body,
      (node) =>
        variable &&
        !mutationAt(node)?.isMethod &&
        variableOf(mutationAt(node)?.target) === variable,
    )
    if (variable && isStable && !isReassigned && t.isIdentifier(value)) {
      substitute(callback.body, variable, value)
      return []
    }
    const [target, given] = t.isAssignmentPattern(pattern)
      ? [pattern.left, expression`${clone(value)} ?? ${pattern.right}`]
      : [pattern, clone(value)]
    return Object.assign(statement`const ${target} = ${given}`, {
      kind: isReassigned ? 'let' : 'const',
    })
  })
}

function differs(source: t.Expression, previous: t.Expression, { types }: Survey): t.Expression {
  const type = types.of(source)
  const mayBeNaN = may(type, 'number', 'unknown') || type.kinds.length === 0
  return mayBeNaN && !is(type, 'boolean')
    ? expression`!Object.is(${clone(source)}, ${previous})`
    : expression`${clone(source)} !== ${previous}`
}

const anyOf = (tests: t.Expression[]) =>
  tests.reduce((all, test) => t.logicalExpression('||', all, test))

function onlySetsState({ callback }: Effect, tree: Tree): boolean {
  const isSetter = (node: t.Node) => isCall(node) && variableOf(node.callee)?.stability === 'fixed'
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

/** React's way to adjust state when a value changes: compare with the previous one while rendering. */
function whileRendering(effect: Effect, unit: Unit, survey: Survey): t.Statement[] {
  const sources = sourcesOf(effect)
  const pairs = sources.map((source) => {
    const name = prefixed('previous', nameOf(source))
    return {
      source,
      previous: invent(name),
      set: invent(prefixed('set', name), { stability: 'fixed' }),
    }
  })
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
    ...pairs.map(
      ({ source, previous, set }) =>
        statement`const [${previous}, ${set}] = ${unit.source.react('useState')}(${clone(source)})`,
    ),
    statement`if (${anyOf(pairs.map(({ source, previous }) => differs(source, use(previous), survey)))}) {
      ${pairs.map(({ source, set }) => statement`${set}(${clone(source)})`)}
      ${bindings}
      ${statementsOf(effect.callback)}
    }`,
  ]
}

/** Code that skips a run in which nothing changed, which is also what makes a watcher lazy under StrictMode. */
function rememberPrevious(effect: Effect, unit: Unit, survey: Survey) {
  const { source } = unit
  const sources = sourcesOf(effect)
  const isSingle = sources.length === 1 && !effect.isImmediate
  const box = invent(
    sources.length === 1 ? prefixed('previous', nameOf(sources[0])) : 'previousValues',
    { stability: 'fixed' },
  )
  const previous = invent('previous')
  const current = isSingle ? clone(sources[0]!) : listOf(sources)
  const usesOld = effect.callback.params.length > 1
  const held = () => (usesOld || !isSingle ? use(previous) : expression`${box}.current`)
  const olds = sources.map((_, index) =>
    isSingle
      ? held()
      : effect.isImmediate
        ? expression`${previous}?.[${t.numericLiteral(index)}]`
        : expression`${previous}[${t.numericLiteral(index)}]`,
  )

  const sames = sources.map((next, index) => {
    const test = differs(
      next,
      isSingle ? held() : expression`${previous}[${t.numericLiteral(index)}]`,
      survey,
    )
    return t.isUnaryExpression(test)
      ? test.argument
      : ({ ...test, operator: '===' } as t.Expression)
  })
  const isSameAsBefore = [...(effect.isImmediate ? [use(previous)] : []), ...sames].reduce(
    (all, test) => t.logicalExpression('&&', all, test),
  )
  const typeOf = (node: t.Expression): t.TSType =>
    t.isMemberExpression(node)
      ? t.tsIndexedAccessType(
          t.tsParenthesizedType(typeOf(node.object as t.Expression)),
          t.tsLiteralType(t.stringLiteral(keyOf(node)!)),
        )
      : t.isIdentifier(node)
        ? t.tsTypeQuery(clone(node))
        : t.tsAnyKeyword()
  const type =
    !source.allowsTypes || isSingle
      ? undefined
      : usesOld
        ? t.tsTupleType(sources.map(typeOf))
        : tsType`unknown[]`
  const create = withTypeArgument(
    expression`${source.react('useRef')}(${effect.isImmediate ? t.nullLiteral() : clone(current)})`,
    type,
  )
  return {
    olds,
    declaration: statement`const ${box} = ${create}`,
    guard: [
      ...(usesOld || !isSingle ? [statement`const ${previous} = ${box}.current`] : []),
      ...statements`if (${isSameAsBefore}) return; ${box}.current = ${current}`,
    ],
  }
}

function asEffect(effect: Effect, unit: Unit, survey: Survey): t.Statement[] {
  const { source } = unit
  const { tree } = survey
  const { callback, kind } = effect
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
        ? 'StrictMode runs effects twice in development, so this one skips a run in which nothing changed.'
        : 'An effect also runs at mount and a watcher does not, so it compares with the previous value first.',
      'watchers',
      'watch',
    )
  } else if (kind === 'watch')
    source.explain(
      effect.call,
      'An effect lists what it depends on, where Vue tracks it.',
      'watchers',
      'watchEffect',
    )
  if (effect.isOnce) {
    const flag = invent('hasRun', { stability: 'fixed' })
    before.push(statement`const ${flag} = ${source.react('useRef')}(false)`)
    head.push(...statements`if (${flag}.current) return; ${flag}.current = true`)
  }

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
    statement`${source.react('useEffect')}(${mark(arrow([], body), 'concise', body.length === 1 && t.isReturnStatement(body[0]))}, ${list})`,
  ]
}

export function emitEffects(unit: Unit): void {
  if (unit.effects.length === 0) return
  const survey = unit.survey()
  const { tree } = survey
  for (const effect of unit.effects) {
    const isAdjustment =
      effect.kind === 'watch' &&
      !effect.isImmediate &&
      !effect.isOnce &&
      sourcesOf(effect).length > 0 &&
      onlySetsState(effect, tree)
    const holder = tree.parent(effect.call)!
    tree.replace(
      holder,
      (isAdjustment ? whileRendering : asEffect)(effect, unit, survey).map((node) =>
        at(node, holder),
      ),
    )
  }
}
