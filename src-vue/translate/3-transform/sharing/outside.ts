// Code that never renders, such as a store's action or a router's guard, reads and writes a store by calls.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { Unit } from '../../1-read/unit'
import type { Survey } from '../../2-analyse/survey'
import { property } from '../../syntax/code'
import { mark, variableOf, type Variable } from '../../syntax/variable'
import { inherit, rewrite } from '../../syntax/walk'
import { typeForEmpty } from '../state/use-state'

/** Works on some of a module's statements as one function's body. Each keeps its place among the others. */
export function asOneUnit(
  source: Source,
  isTaken: (node: t.Statement) => boolean,
  work: (unit: Unit) => void,
): void {
  const { program } = source
  const left = new Map<t.Statement, t.Statement>()
  const body = program.body.map((node) => {
    if (isTaken(node)) return node
    const placeholder = t.debuggerStatement()
    left.set(placeholder, node)
    return placeholder
  })
  const unit = new Unit(source, t.arrowFunctionExpression([], t.blockStatement(body)))
  unit.isStore = true
  program.body = [...left.values(), t.expressionStatement(unit.node as t.Expression)]
  work(unit)
  unit.settle()
  program.body = unit.body.map((node) => left.get(node) ?? node)
  source.isChanged = true
}

export interface StoreAccess {
  read(variable: Variable): t.Expression | undefined
  write(variable: Variable, assignment: t.AssignmentExpression): t.Expression | undefined
}

/** Turns each read of a store's value, and each assignment to one, into a call. */
export function rewriteAccess<T extends t.Node>(root: T, { read, write }: StoreAccess): T {
  return rewrite(root, (node, parent) => {
    if (t.isAssignmentExpression(node) && variableOf(node.left))
      return write(variableOf(node.left)!, node)
    const isTarget = t.isAssignmentExpression(parent) && parent.left === node
    return variableOf(node) && !isTarget ? read(variableOf(node)!) : undefined
  })
}

/** One field of a store's first state. */
export function fieldOfState(
  variable: Variable,
  init: t.Expression,
  origin: t.Node,
  source: Source,
  { types }: Survey,
  key = variable.name,
): t.ObjectProperty {
  const annotation = source.isTyped
    ? (variable.annotation ?? typeForEmpty(init, types.ofVariable(variable)))
    : undefined
  return mark(
    inherit(property(key, annotation ? t.tsAsExpression(init, annotation) : init), origin),
    'blankBefore',
    false,
  )
}
