import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { showsTwice } from '../../2-analyse/repeats'
import type { Survey } from '../../2-analyse/survey'
import { asArrow } from '../../3-transform/effects/callbacks'
import { readSubscription, subscribeTo } from '../../3-transform/effects/subscriptions'
import { forgiveAbsence } from '../../3-transform/setup/lazy-computeds'
import { rewriteAccess } from '../../3-transform/sharing/outside'
import { annotate, expression, member, statement, substitute, tsType } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isCall, optionOf } from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { clone, inherit } from '../../syntax/walk'

export function declareSelector(
  node: t.Statement,
  hook: Variable,
  unit: Unit,
  survey: Survey,
): t.Statement {
  const { tree } = survey
  const { source } = unit
  const selectorOf = (variable: Variable) =>
    source.exported(source.path, prefixed('select', variable.name))
  const { id, init } = declaratorOf(node)!
  forgiveAbsence(init!, survey)
  const getter =
    isCall(init) && tree.uses(variableOf(init.callee)).length === 1 && init.arguments.length === 0
      ? tree.functionOf(variableOf(init.callee))
      : undefined
  const isOwnGetter = t.isFunctionDeclaration(getter) && variableOf(getter.id)!.fallback
  if (isOwnGetter) tree.replace(getter, [])
  const state = invent('state')
  const body = rewriteAccess(isOwnGetter ? getter.body : init!, {
    read: (variable) =>
      variable.role === 'state'
        ? member(state, variable.name)
        : variable.role === 'derived'
          ? expression`${selectorOf(variable)}(${state})`
          : undefined,
    write: () => undefined,
  })
  const parameter = annotate(
    use(state),
    source.isTyped
      ? tsType`ReturnType<${t.tsTypeQuery(t.tsQualifiedName(use(hook), t.identifier('getState')))}>`
      : undefined,
  )
  return inherit(
    statement`export const ${selectorOf(variableOf(id)!)} = ${t.arrowFunctionExpression([parameter], body)}`,
    node,
  )
}

/** `watch(count, save)` at the top of the module is a subscription. */
export function subscribe(
  node: t.Statement,
  hook: Variable,
  unit: Unit,
  survey: Survey,
): t.Statement | t.Statement[] {
  const plain = subscribeToOne(node, hook, unit, survey.tree)
  const watched = plain === node && readSubscription(node, unit, survey)
  return watched ? subscribeTo(hook, watched, node) : plain
}

/** Zustand tells a subscriber the previous state, which is all that a watcher of one field needs. */
function subscribeToOne(
  node: t.Statement,
  hook: Variable,
  unit: Unit,
  tree: Tree,
): t.Statement | t.Statement[] {
  const call = expressionOf(node)
  if (vueCall(call) !== 'watch' || !isCall(call)) return node
  const [watched, handler, options] = call.arguments
  const variable = variableOf(watched)
  if (variable?.role !== 'state' || !handler || optionOf(options, 'once')) return node
  const [state, previous] = [invent('state'), invent('previous')]
  const callback = asArrow(handler, tree, ['value'])
  if (showsTwice(callback, unit, tree).length > 0 || callback.async) return node
  const runWith = (now: t.Expression, before: t.Expression) =>
    [now, before].reduce(
      (body, value, index) => substitute(body, variableOf(callback.params[index]), value),
      clone(callback.body),
    ) as t.BlockStatement
  const [now, before] = [member(state, variable.name), member(previous, variable.name)]
  const first = optionOf(options, 'immediate')
    ? runWith(use(variable), expression`undefined`).body
    : []
  return [
    ...first,
    inherit(
      statement`${hook}.subscribe((${state}, ${previous}) => { if (${now} === ${before}) return; ${runWith(now, before).body} })`,
      node,
    ),
  ]
}
