import * as t from '@babel/types'
import type { Unit } from '../script/unit'
import { variablesIn } from '../syntax/nodes'
import type { Tree } from '../syntax/tree'
import { variableOf, type Variable } from '../syntax/variable'
import { walk } from '../syntax/walk'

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
