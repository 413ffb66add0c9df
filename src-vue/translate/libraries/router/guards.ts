// Before: (to, from, next) => { if (…) next('/login') }
// After: a middleware: ({ request }) => { if (…) throw sendTo('/login', request) }
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import { callOf } from '../../2-analyse/reach'
import { Types } from '../../2-analyse/types/infer'
import {
  annotate,
  bodyOf,
  declareFunction,
  expression,
  not,
  property,
  statement,
  statements,
  tsType,
  unknownMember,
} from '../../syntax/code'
import {
  isCall,
  isCallback,
  isMember,
  isNullish,
  keyOf,
  mentions,
  type Callback,
} from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { is } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, containsOwn, findAll, inherit, rewrite } from '../../syntax/walk'
import { destinationOf, routerIn, type Surroundings } from './destination'
import { helper } from './helpers'
import { asRoute, splatParam } from './router'
import { tableOf } from './table'

export function outsideComponents(source: Source): Surroundings {
  return { source, typeOf: (node) => new Types(new Tree(source.program), source).of(node) }
}

/** Makes `next(x)` a `return x`, so that both styles of guard read alike. */
export function withoutNext(guard: t.Function, source: Source): void {
  const next = variableOf(guard.params[2])
  guard.params = guard.params.slice(0, 2)
  if (!next) return
  bodyOf(guard)
  const tree = new Tree(guard)
  for (const node of tree.uses(next)) {
    const call = callOf(node, tree)
    const holder = tree.parent(call)
    if (call && tree.functionAround(call) === guard && t.isStatement(holder)) {
      const siblings = (tree.parent(holder) as Partial<t.BlockStatement>).body
      const following = Array.isArray(siblings) ? siblings.slice(siblings.indexOf(holder) + 1) : []
      if (t.isReturnStatement(following[0])) tree.replace(following[0], [])
      if (following.length > 0 && !t.isReturnStatement(following[0]) && call.arguments.length === 0)
        tree.replace(holder, [])
      else tree.replace(holder, t.returnStatement(call.arguments[0] as t.Expression | undefined))
    } else if (call && tree.functionAround(call) === guard && t.isConditionalExpression(holder)) {
      tree.replace(call, (call.arguments[0] as t.Expression | undefined) ?? t.booleanLiteral(true))
      const whole = tree.parent(holder)
      if (t.isExpressionStatement(whole)) tree.replace(whole, t.returnStatement(holder))
    } else {
      source.manual(
        node,
        'A middleware has no `next` to call later: await what it waits for, and then throw a redirect.',
        'route-guards',
        'beforeEach',
      )
      tree.replace(node, unknownMember('next'))
    }
  }
}

function decide(
  value: t.Expression | null | undefined,
  request: Variable,
  source: Source,
): t.Statement[] {
  const around = outsideComponents(source)
  const send = (to: t.Expression) =>
    statement`throw ${helper(source, 'sendTo')}(${destinationOf(to, around)}, ${request})`
  const stay = () => statement`throw ${helper(source, 'stay')}()`
  if (!value || isNullish(value) || t.isBooleanLiteral(value, { value: true }))
    return [statement`return`]
  if (t.isBooleanLiteral(value)) return [stay()]
  if (t.isConditionalExpression(value))
    return [
      t.ifStatement(value.test, t.blockStatement(decide(value.consequent, request, source))),
      ...decide(value.alternate, request, source),
    ]
  if (t.isLogicalExpression(value, { operator: '||' }))
    return [statement`if (${value.left}) return`, ...decide(value.right, request, source)]
  const type = around.typeOf(value)
  if (is(type, 'boolean')) return [statement`if (${not(value)}) ${stay()}`, statement`return`]
  if (is(type, 'string', 'object')) return [send(value)]
  const verdict = invent('verdict')
  const elsewhere = statement`throw ${helper(source, 'sendTo')}(${helper(source, 'pathTo')}(${verdict}), ${request})`
  return statements`const ${verdict} = await ${value}; if (${verdict} === false) ${stay()}; if (${verdict} && ${verdict} !== true) ${elsewhere}; return`
}

/** A guard, or the name of one. With `decides` off, what it returns is ignored. */
export function toMiddleware(
  given: t.Expression,
  source: Source,
  decides = true,
): t.ArrowFunctionExpression {
  const [request, fallbackTo, fallbackFrom] = [invent('request'), invent('to'), invent('from')]
  const declared = isCallback(given) ? undefined : source.declared(variableOf(given))?.node
  const usesNext =
    ((declaratorOf(declared)?.init ?? declared) as Partial<t.Function> | undefined)?.params
      ?.length === 3
  const guard = (
    isCallback(given)
      ? given
      : usesNext
        ? expression`(${fallbackTo}, ${fallbackFrom}) => new Promise((resolve) => ${given}(${fallbackTo}, ${fallbackFrom}, resolve))`
        : expression`(${fallbackTo}, ${fallbackFrom}) => ${given}(${fallbackTo}, ${fallbackFrom})`
  ) as Callback
  if (decides) withoutNext(guard, source)
  if (!t.isBlockStatement(guard.body))
    guard.body = t.blockStatement([
      decides ? t.returnStatement(guard.body) : t.expressionStatement(guard.body),
    ])
  const tree = new Tree(guard)
  for (const node of decides ? findAll(guard.body, t.isReturnStatement) : [])
    if (tree.functionAround(node) === guard)
      tree.replace(node, decide((node as t.ReturnStatement).argument, request, source))
  const body = bodyOf(guard)
  if (t.isReturnStatement(body.at(-1))) body.pop()

  const routeAt = () => helper(source, 'routeAt')
  const [to, from] = guard.params.map((parameter) => annotate(parameter, undefined))
  const isUsed = (parameter: t.Node | undefined) =>
    parameter &&
    (!variableOf(parameter) || body.some((node) => mentions(node, variableOf(parameter))))
  const opening = [
    // Vue Router asks no guard about a link to the address on show.
    ...(decides && body.some((node) => containsOwn(node, t.isThrowStatement))
      ? [statement`if (${helper(source, 'isShown')}(${request})) return`]
      : []),
    ...(isUsed(to) ? [statement`const ${to!} = ${routeAt()}(new URL(${request}.url))`] : []),
    // Before the first page is shown there is nowhere that it comes from.
    ...(isUsed(from)
      ? [
          statement`const ${from!} = { ...${routeAt()}(${routerIn(source)}.state.location), ...(!${routerIn(source)}.state.initialized && { name: undefined, path: '/' }) }`,
        ]
      : []),
  ]
  const block = rewrite(t.blockStatement([...opening, ...body]), (node) =>
    isMember(node) && keyOf(node.object) === 'params'
      ? splatParam(node.object as t.Expression, keyOf(node) ?? '', source.project)
      : undefined,
  )
  const parameter = annotate(
    t.objectPattern([property('request', request)]),
    source.isTyped ? tsType`{ request: Request }` : undefined,
  )
  source.explain(
    given,
    'A guard is a middleware, which throws a redirect to send the visitor elsewhere.',
    'route-guards',
    'beforeEach',
  )
  return at(
    t.arrowFunctionExpression(
      mentions(block, request) ? [parameter] : [],
      block,
      containsOwn(block, t.isAwaitExpression),
    ),
    given,
  )
}

/** Vue calls an update's guard only if the address changes and the route stays. */
function watchOwnRoute(guard: Callback, unit: Unit): t.Statement {
  const names = ['to', 'from'].map((name, index) => variableOf(guard.params[index]) ?? invent(name))
  const [to, from] = names as [Variable, Variable]
  const patterns = guard.params.flatMap((node, index) =>
    variableOf(node) ? [] : statement`const ${node} = ${names[index]!}`,
  )
  guard.params = names.map(use)
  bodyOf(guard).unshift(
    statement`if (${to}.id !== ${from}.id || ${to}.fullPath === ${from}.fullPath) return`,
    ...patterns,
  )
  return statement`${vueFunction('watch')}(${asRoute({ name: 'route' }, unit).whole!()!}, ${guard})`
}

/** `onBeforeRouteLeave` is a blocker, and `onBeforeRouteUpdate` a watcher of the route. */
export function translateComponentGuards(unit: Unit): void {
  const { source } = unit
  unit.body = unit.body.flatMap((node) => {
    const call = expressionOf(node)
    const guard = isCall(call) ? call.arguments[0] : undefined
    if (
      !/^onBeforeRoute(Leave|Update)$/.test(vueCall(call) ?? '') ||
      !isCallback(guard) ||
      !tableOf(source.project)
    )
      return node
    withoutNext(guard, source)
    if (vueCall(call) === 'onBeforeRouteUpdate') return inherit(watchOwnRoute(guard, unit), node)
    if (guard.async) return node
    const [mayLeave, current, next] = [
      invent('mayLeave'),
      invent('currentLocation'),
      invent('nextLocation'),
    ]
    const args = [next, current].slice(
      0,
      guard.params.findLastIndex((parameter) => mentions(guard.body, variableOf(parameter))) + 1,
    )
    guard.params = guard.params.slice(0, args.length)
    const isRefused = expression`${current}.pathname !== ${next}.pathname && ${mayLeave}(${args.map((place) => expression`${helper(source, 'routeAt')}(${place})`)}) === false`
    source.explain(
      node,
      '`useBlocker` is asked before each navigation, and stops it by answering true.',
      'route-guards',
      'onBeforeRouteLeave',
    )
    return [
      inherit(declareFunction(mayLeave, guard), node),
      at(
        statement`${source.imports.value('react-router', 'useBlocker')}((${t.objectPattern([property('currentLocation', current), property('nextLocation', next)])}) => ${isRefused})`,
        node,
      ),
    ]
  })
}
