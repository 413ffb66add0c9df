import * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import { callOf, reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { isCall, isMember, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { variableOf } from '../../syntax/variable'
import { contains, findAll } from '../../syntax/walk'

/** Whether one run of its code can call more than one callback, or call one outside an event. */
export function emitsInBursts({ unit, signature }: Component, { tree }: Survey): boolean {
  const rendered = new Set(reach(unit.block, tree, 'now'))
  const callbacks = new Set(
    signature
      .all()
      .filter(
        ({ kind, variable, vueName }) =>
          kind === 'event' ||
          (kind === 'prop' &&
            tree.uses(variable).some((node) => callOf(node, tree) && !rendered.has(node))) ||
          (kind === 'attribute' && vueName.startsWith('on')) ||
          (variable.writer && signature.find('event', `update:${vueName}`)),
      )
      .map(({ variable }) => variable),
  )
  // A change inside a prop will go up through a callback too.
  const changesProp = (node: t.Node) => {
    const { target, isMethod } = mutationAt(node) ?? {}
    return target && (isMethod || isMember(target)) && variableOf(rootOf(target))?.isProp
  }
  const isEmit = (node: t.Node) =>
    changesProp(node) ||
    callbacks.has(
      variableOf(
        isCall(node)
          ? node.callee
          : t.isAssignmentExpression(node)
            ? node.left
            : t.isUpdateExpression(node)
              ? node.argument
              : undefined,
      )!,
    )
  if (!contains(unit.block, isEmit)) return false
  const repeats = (node: t.Node) =>
    tree
      .lineage(node)
      .some(
        (next) =>
          next !== unit.node &&
          (t.isLoop(next) ||
            (t.isFunction(next) && isCall(tree.parent(next)) && !findAll(next, t.isJSX).length)),
      )
  return findAll(unit.block, t.isFunction).some((routine) => {
    const emits = reach(routine, tree, 'now').filter(isEmit)
    return emits.some(
      (first) =>
        repeats(first) ||
        emits.some(
          (second) =>
            first !== second &&
            (tree.functionAround(first) !== tree.functionAround(second) ||
              tree.canFollow(first, second)),
        ),
    )
  })
}
