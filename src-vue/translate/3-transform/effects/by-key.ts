// Before: watch(() => props.userId, () => { draft = '' }), which puts all the component's state back.
// After: no watcher, and key={userId} where a parent renders it.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import type { Survey } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { substitute } from '../../syntax/code'
import { globalName, isAlike, isHookCall, isMember, keyOf, rootOf } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isPrimitive } from '../../syntax/type'
import { variableOf, type Variable } from '../../syntax/variable'
import { clone, contains } from '../../syntax/walk'
import { remembers } from '../template/reuse'
import { statementsOf } from './callbacks'
import { nameOf, sourcesOf } from './previous'

/** The state that a watcher sets back to its first value, or nothing if it does anything else. */
function resetBy(effect: Effect, tree: Tree): Variable[] | undefined {
  const { callback } = effect
  const reset = statementsOf(callback).map((node) => {
    const write = expressionOf(node)
    if (!t.isAssignmentExpression(write, { operator: '=' })) return undefined
    const value = substitute(
      clone(write.right),
      variableOf(callback.params[0]),
      sourcesOf(effect)[0]!,
    )
    return isAlike(value, tree.declarator(variableOf(write.left))?.init)
      ? variableOf(write.left)
      : undefined
  })
  return reset.includes(undefined) ? undefined : (reset as Variable[])
}

/** A new key would also clear a child, a slot's content, or a field that keeps its own text. */
function holdsMore(node: t.Node): boolean {
  if (!t.isJSXOpeningElement(node)) return variableOf(node)?.name === 'children'
  const has = (name: RegExp) =>
    node.attributes.some((item) => t.isJSXAttribute(item) && name.test(String(item.name.name)))
  return (
    remembers(node) &&
    !t.isJSXIdentifier(node.name, { name: 'button' }) &&
    (variableOf(node.name) !== undefined || !has(/^(value|checked)$/))
  )
}

export function resetByKey(effect: Effect, unit: Unit, { tree, types }: Survey): boolean {
  const [source, other] = sourcesOf(effect)
  const prop = source && variableOf(rootOf(source))
  const isPlainPath = t.isIdentifier(source)
    ? isPrimitive(types.of(source))
    : isMember(source) && t.isIdentifier(source.object) && keyOf(source) === 'id'
  if (
    !prop?.askParents ||
    other ||
    !isPlainPath ||
    unit.effects.length > 1 ||
    contains(
      unit.block,
      (node) =>
        holdsMore(node) ||
        t.isAwaitExpression(node) ||
        isHookCall(node) ||
        /^set(Timeout|Interval)$/.test(globalName(node) ?? ''),
    )
  )
    return false
  const reset = resetBy(effect, tree)
  const lasts = (variable: Variable) =>
    variable.role === 'box' ||
    (variable.role === 'state' &&
      (variable.stability !== undefined ||
        tree.uses(variable).some((node) => isChanged(node, tree))))
  if (!reset || tree.variables().some((variable) => lasts(variable) && !reset.includes(variable)))
    return false
  const answers = prop.askParents('keyable')
  if (answers.length === 0 || answers.includes(false)) return false
  unit.keyedBy = { prop, field: keyOf(source) }
  tree.replace(tree.parent(effect.call)!, [])
  unit.effects.length = 0
  unit.source.explain(
    effect.call,
    `This watcher put all the state back, so each parent now gives the component a \`key\`, and it starts afresh when \`${nameOf(source)}\` changes.`,
    'preserving-state',
    'watch',
  )
  return true
}
