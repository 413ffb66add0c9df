import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { writtenBy } from '../../2-analyse/flow/trace'
import { routineAround } from '../../2-analyse/places/aliases'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { arrow, bodyOf, expression, statement } from '../../syntax/code'
import { isCallback, methodCall } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { variableOf } from '../../syntax/variable'
import { containsOwn, findAll, inherit } from '../../syntax/walk'
import { returns } from './callbacks'

const writes = (node: t.Node, tree: Tree): boolean =>
  !t.isFunctionDeclaration(node) &&
  reach(node, tree, 'now').some(
    (next) =>
      writtenBy(next) ||
      variableOf(next)?.foreign ||
      (t.isOptionalCallExpression(next) && variableOf(next.callee)?.isProp),
  )

/** Wraps the writes before a statement in `flushSync`, if they are all in plain sight. */
function flushBefore(holder: t.Statement, unit: Unit, tree: Tree): boolean {
  const block = tree.parent(holder)
  if (!t.isBlockStatement(block)) return false
  const earlier = block.body.slice(0, block.body.indexOf(holder))
  const run = earlier.slice(
    earlier.findIndex((node) => writes(node, tree)),
    earlier.findLastIndex((node) => writes(node, tree)) + 1,
  )
  const isFixed = (node: t.Node) =>
    t.isDeclaration(node) ||
    containsOwn(node, (next) => t.isAwaitExpression(next) || t.isCompletionStatement(next))
  // Flushing the last writes flushes those before them too.
  const tail = run.slice(run.findLastIndex(isFixed) + 1)
  if (tail.length === 0) return false
  const flush = inherit(
    statement`${unit.source.imports.value('react-dom', 'flushSync')}(${arrow([], tail)})`,
    tail[0]!,
  )
  block.body.splice(block.body.indexOf(tail[0]!) + 1, tail.length - 1)
  const placeholder = t.emptyStatement()
  tree.replace(tail[0]!, placeholder)
  tree.replace(placeholder, flush)
  return true
}

/** `nextTick` waits for the DOM. React can be told to update it now. */
export function replaceNextTick(unit: Unit): void {
  const calls = findAll(unit.block, (node) => vueCall(node) === 'nextTick') as t.CallExpression[]
  if (calls.length === 0) return
  const { source } = unit
  const { tree } = surveyOf(unit)
  const inEffects = new Set(unit.effects.flatMap(({ callback }) => reach(callback, tree, 'now')))

  for (const call of calls) {
    const then = methodCall(tree.parent(tree.parent(call)))
    const callback = then?.name === 'then' ? then.args[0] : call.arguments[0]
    const chained = then?.name === 'then' ? tree.parent(tree.parent(call))! : call
    const whole = t.isAwaitExpression(tree.parent(chained)) ? tree.parent(chained)! : chained
    const holder = tree.parent(whole)
    const routine = routineAround(call, tree)
    const siblings = t.isBlockStatement(tree.parent(holder))
      ? (tree.parent(holder) as t.BlockStatement).body
      : []
    const isLast =
      whole !== chained ||
      !siblings
        .slice(siblings.indexOf(holder as t.Statement) + 1)
        .some((node) => !t.isReturnStatement(node))
    const canInline =
      t.isExpressionStatement(holder) &&
      isLast &&
      (!callback || (isCallback(callback) && !callback.async && !returns(callback)))
    const followsWrite = findAll(
      routine.body,
      (node) => t.isExpressionStatement(node) && writes(node, tree),
    ).some((node) => tree.canFollow(node, call))
    const isOwnEffect =
      unit.effects.some((effect) => effect.callback === routine) ||
      (inEffects.has(call) &&
        tree.uses(tree.nameOf(routine)).length === 1 &&
        unit.effects.some((effect) => tree.isInside(routine, effect.callback)))

    if (
      canInline &&
      (inEffects.has(call) ? isOwnEffect && !followsWrite : flushBefore(holder, unit, tree))
    ) {
      tree.replace(holder, isCallback(callback) ? bodyOf(callback) : [])
      if (
        !containsOwn(routine.body, t.isAwaitExpression) &&
        !routine.returnType &&
        tree
          .uses(tree.nameOf(routine))
          .every((use) => !methodCall(tree.parent(tree.parent(tree.parent(use)))))
      )
        routine.async = false
      source.explain(
        call,
        inEffects.has(call)
          ? 'An effect runs after the DOM is updated, so there is nothing to wait for.'
          : '`flushSync` updates the DOM at once, so the next lines can use it.',
        'template-refs',
        'nextTick',
      )
    } else {
      const isStatement = callback && chained === call && t.isExpressionStatement(tree.parent(call))
      const wait = expression`new Promise(requestAnimationFrame)`
      tree.replace(
        call,
        isStatement
          ? expression`requestAnimationFrame(${callback})`
          : call.arguments[0]
            ? expression`${wait}.then(${call.arguments[0]})`
            : wait,
      )
      source.explain(
        call,
        'React has no `nextTick`, so this waits for the next frame, by when the DOM is updated.',
        'template-refs',
        'nextTick',
      )
    }
  }
}
