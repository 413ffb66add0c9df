import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { surveyOf } from '../../2-analyse/survey'
import { rewriteAccess } from '../../3-transform/sharing/outside'
import { expression, member, property } from '../../syntax/code'
import { variablesIn } from '../../syntax/nodes'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { contains, findAll } from '../../syntax/walk'
import type { SharedName } from './contract'

export interface Holding {
  hook: Variable
  path: string
  shared: SharedName
}

export function currentValue({ hook, path, shared }: Holding, source: Source): t.Expression {
  const state = expression`${hook}.getState()`
  return shared.kind === 'computed'
    ? expression`${source.exported(path, shared.selector)}(${state})`
    : member(state, (shared as { key: string }).key)
}

export const setting = ({ hook, shared }: Holding, value: t.Expression): t.Expression =>
  expression`${hook}.setState(${t.objectExpression([property((shared as { key: string }).key, value)])})`

/** For code that never renders. A new value that builds on the old one is written as a function of it. */
export function throughStore(unit: Unit, holdings: Map<Variable, Holding>): void {
  const { source } = unit
  const { tree } = surveyOf(unit)
  const updates = findAll(
    unit.block,
    (node) =>
      t.isAssignmentExpression(node) &&
      holdings.get(variableOf(node.left)!)?.shared.kind === 'state',
  ) as t.AssignmentExpression[]
  for (const node of updates) {
    const { hook, shared } = holdings.get(variableOf(node.left)!)!
    const isOfStore = (variable: Variable) =>
      holdings.get(variable)?.hook === hook && holdings.get(variable)!.shared.kind === 'state'
    if (!variablesIn(node.right).some(isOfStore) || contains(node.right, t.isAwaitExpression))
      continue
    const state = invent('state')
    const value = rewriteAccess(node.right, {
      read: (variable) =>
        isOfStore(variable)
          ? member(state, (holdings.get(variable)!.shared as { key: string }).key)
          : undefined,
      write: () => undefined,
    })
    tree.replace(
      node,
      expression`${hook}.setState((${state}) => (${t.objectExpression([property((shared as { key: string }).key, value)])}))`,
    )
  }
  rewriteAccess(unit.block, {
    read: (variable) =>
      holdings.has(variable) ? currentValue(holdings.get(variable)!, source) : undefined,
    write: (variable, { right }) =>
      holdings.get(variable)?.shared.kind === 'state'
        ? setting(holdings.get(variable)!, right)
        : undefined,
  })
}
