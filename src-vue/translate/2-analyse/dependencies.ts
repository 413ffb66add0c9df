import * as t from '@babel/types'
import type { Unit } from '../1-read/unit'
import { member } from '../syntax/code'
import { isCall, keyOf, variablesIn } from '../syntax/nodes'
import type { Tree } from '../syntax/tree'
import { is } from '../syntax/type'
import { use, variableOf, type Variable } from '../syntax/variable'
import { findAll, walk } from '../syntax/walk'
import type { Types } from './types/infer'

/** The uses in `root` that the hooks lint wants covered by a dependency list. */
export function dependentUses(root: t.Node, unit: Unit, tree: Tree): t.Node[] {
  const isOuter = (variable: Variable) =>
    unit.owns(variable, tree) && variable.stability !== 'fixed'
  const isStatic = (variable: Variable) => {
    const target = tree.functionOf(variable)
    return (
      target !== undefined &&
      variablesIn(target).every(
        (inner) =>
          !isOuter(inner) ||
          (inner === variable && tree.uses(variable).every((use) => !tree.isInside(use, target))),
      )
    )
  }
  const uses: t.Node[] = []
  walk(root, (node) => {
    const variable = variableOf(node)
    if (variable && isOuter(variable) && !isStatic(variable)) uses.push(node)
    return !t.isTSType(node)
  })
  return uses
}

export const dependenciesOf = (root: t.Node, unit: Unit, tree: Tree): Variable[] => [
  ...new Set(dependentUses(root, unit, tree).map((node) => variableOf(node)!)),
]

/** The fields of an object that `root` reads, as Vue would track them, or else the variable itself. */
export function pathsRead(variable: Variable, root: t.Node, types: Types): t.Expression[] {
  const callees = new Set(findAll(root, isCall).map(({ callee }) => callee as t.Node))
  const keys: (string | undefined)[] = []
  walk(root, (node, parent) => {
    if (variableOf(node) !== variable) return
    keys.push(
      t.isMemberExpression(parent) && !parent.computed && !callees.has(parent)
        ? keyOf(parent)
        : undefined,
    )
  })
  if (keys.includes(undefined) || !is(types.ofVariable(variable), 'object')) return [use(variable)]
  return [...new Set(keys)].map((key) => member(variable, key!))
}
