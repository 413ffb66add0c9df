// Before: beforeRouteEnter(to, from, next) { next((vm) => vm.load(to.params.id)) }
// After: a mount hook, if the guard lets every visitor in.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { vueFunction } from '../../1-read/vue-names'
import { callOf } from '../../2-analyse/reach'
import { returns } from '../../3-transform/effects/callbacks'
import { arrow, bodyOf, expression, member, statement, substitute } from '../../syntax/code'
import { isCallback, mentions, type Call, type Callback } from '../../syntax/nodes'
import { Tree } from '../../syntax/tree'
import { variableOf, type Variable } from '../../syntax/variable'

export function enterAtMount(
  guard: t.Expression,
  instance: Variable,
  source: Source,
): t.Statement[] | undefined {
  if (!isCallback(guard)) return undefined
  const [to, from, next] = guard.params.map(variableOf)
  const tree = new Tree(guard)
  const calls = tree.uses(next).map((node) => callOf(node, tree))
  const letsIn = (call: Call | undefined): call is Call =>
    call !== undefined &&
    call.arguments.every(
      (callback) =>
        isCallback(callback) &&
        !callback.async &&
        !returns(
          t.arrowFunctionExpression(
            [],
            t.isBlockStatement(callback.body) ? callback.body : t.blockStatement([]),
          ),
        ),
    )
  if (!next || mentions(guard.body, from) || !calls.every(letsIn)) return undefined

  if (guard.async || calls.some((call) => tree.functionAround(call) !== guard))
    source.manual(
      guard,
      'Vue showed the page only once this was done. It now runs after the page is shown: to wait, move it into the route’s `loader`.',
      'route-guards',
      'beforeRouteEnter',
    )
  for (const call of calls) {
    const [callback] = call.arguments as Callback[]
    const steps = callback
      ? bodyOf(callback).map((node) => substitute(node, variableOf(callback.params[0]), instance))
      : []
    const holder = tree.parent(call)!
    if (t.isExpressionStatement(holder)) tree.replace(holder, steps)
    else if (t.isArrowFunctionExpression(holder)) holder.body = t.blockStatement(steps)
    else tree.replace(call, expression`(() => { ${steps} })()`)
  }
  const body = bodyOf(guard).map((node) => substitute(node, to, member(instance, '$route')))
  source.explain(
    guard,
    'This guard stops nobody, so its work is done when the page mounts.',
    'route-guards',
    'beforeRouteEnter',
  )
  return [
    statement`${vueFunction('onMounted')}(${Object.assign(arrow([], body), { async: guard.async })})`,
  ]
}
