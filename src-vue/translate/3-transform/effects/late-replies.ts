// Before: an effect that sets state after a reply.
// After: let ignore = false; if (!ignore) setRows(rows); and a cleanup that sets `ignore`.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { isAfterReply } from '../../2-analyse/flow/timing'
import { showsTwice } from '../../2-analyse/repeats'
import { surveyOf } from '../../2-analyse/survey'
import { bodyOf, expression, statement } from '../../syntax/code'
import { isCall, keyOf, methodCall, type Call } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, mark, variableOf } from '../../syntax/variable'
import { at, contains, containsOwn, findAll } from '../../syntax/walk'
import { hoistValue } from '../mutations/write-values'
import { cleanupOf, statementsOf } from './callbacks'

/** The reply is kept in a variable or in state, and is not just waited for. */
const takesReply = (node: t.Node, tree: Tree): boolean =>
  t.isAwaitExpression(node)
    ? !t.isExpressionStatement(tree.parent(node))
    : methodCall(node)?.name === 'then'

/** Finds the watchers that only fill state from a reply, so that an old reply is better ignored. */
export function findLoadingWatchers(unit: Unit): void {
  for (const effect of unit.effects.filter(
    ({ kind, callback }) => kind === 'watch' && !cleanupOf(callback),
  )) {
    const { tree } = surveyOf(unit)
    const { callback } = effect
    if (callback.params.length > 1 || !contains(callback, (node) => takesReply(node, tree)))
      continue
    effect.ignoresLateReplies = !effect.needsGuard && showsTwice(callback, unit, tree).length === 0
  }
}

function ignoreIn({ callback, kind }: Effect, unit: Unit, tree: Tree): void {
  // The next run may load nothing, and then this one must still put out its spinner.
  const maySkip =
    kind === 'watch' &&
    contains(
      callback,
      (node) =>
        (t.isReturnStatement(node) && !isAfterReply(node, tree)) ||
        (t.isIfStatement(node) && contains(node, t.isAwaitExpression)),
    )
  const ignore = invent('ignore')
  const isSetting = (node: t.Node) =>
    (isCall(node) &&
      variableOf(node.callee)?.isSetter &&
      !(maySkip && t.isBooleanLiteral(node.arguments[0]))) ||
    (t.isAssignmentExpression(node) && keyOf(node.left) === 'current')
  const onlySets = (node: t.Statement): boolean =>
    t.isIfStatement(node)
      ? onlySets(node.consequent) &&
        (!node.alternate || onlySets(node.alternate)) &&
        !contains(node, t.isAwaitExpression)
      : t.isBlockStatement(node)
        ? node.body.length > 0 && node.body.every(onlySets)
        : t.isExpressionStatement(node) && Boolean(isSetting(node.expression))
  const late = findAll(
    callback,
    (node) =>
      t.isStatement(node) &&
      !t.isBlockStatement(node) &&
      onlySets(node) &&
      isAfterReply(node, tree),
  ) as t.Statement[]
  const outermost = late.filter(
    (node) => !late.some((other) => other !== node && tree.isInside(node, other)),
  )
  if (outermost.length === 0) return

  let group: t.BlockStatement | undefined
  let previous: t.Statement | undefined
  for (const node of outermost) {
    const before: t.Statement[] = []
    const step = expressionOf(node)
    if (step && containsOwn(step, t.isAwaitExpression)) {
      if (t.isAssignmentExpression(step)) step.right = hoistValue(step.right, 'data', before)
      else
        (step as Call).arguments[0] = hoistValue(
          (step as Call).arguments[0] as t.Expression,
          'data',
          before,
        )
    }
    const siblings = (tree.parent(node) as Partial<t.BlockStatement>).body
    if (
      group &&
      before.length === 0 &&
      Array.isArray(siblings) &&
      siblings[siblings.indexOf(node) - 1] === previous
    ) {
      tree.replace(node, [])
      group.body.push(node)
      continue
    }
    group = t.blockStatement([])
    previous = at(mark(t.ifStatement(expression`!${ignore}`, group), 'concise'), node)
    tree.replace(node, [...before, previous])
    group.body.push(node)
  }

  const body = statementsOf(callback)
  const cleanup = cleanupOf(callback)
  body.unshift(statement`let ${ignore} = false`)
  if (cleanup) bodyOf(cleanup).unshift(statement`${ignore} = true`)
  else body.push(statement`return () => { ${ignore} = true }`)
  unit.source.explain(
    outermost[0]!,
    'The cleanup ignores a reply that comes too late. In development StrictMode makes the request twice, and only the second reply is used.',
    'fetching',
  )
}

export function ignoreLateReplies(unit: Unit): void {
  const hasOwnFlag = ({ callback }: Effect) => {
    const cleanup = cleanupOf(callback)
    return (
      cleanup &&
      contains(
        cleanup,
        (node) =>
          t.isAssignmentExpression(node) &&
          t.isIdentifier(node.left) &&
          t.isBooleanLiteral(node.right),
      )
    )
  }
  const waits = (node: t.Node) => t.isAwaitExpression(node) || methodCall(node)?.name === 'then'
  for (const effect of unit.effects)
    if (
      (effect.kind === 'mount' || effect.ignoresLateReplies) &&
      !effect.needsGuard &&
      !hasOwnFlag(effect) &&
      contains(effect.callback, waits)
    )
      ignoreIn(effect, unit, surveyOf(unit).tree)
}
