// Before: state that nothing ever sets.
// After: a constant, outside the component if it needs nothing from it.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { reach } from '../../2-analyse/reach'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { isChanged } from '../../2-analyse/writes'
import { annotate } from '../../syntax/code'
import { isPure } from '../../syntax/purity'
import { declaratorOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isPrimitive } from '../../syntax/type'
import { isMarked, variableOf, type Variable } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { readsBrowser } from '../setup/plain-variables'
import { typeForEmpty } from './use-state'

/** It is worked out from state that never changes, and nothing could tell that it is worked out again. */
function followsConstants(
  variable: Variable,
  init: t.Expression,
  setters: Map<Variable, Variable>,
  unit: Unit,
  tree: Tree,
): boolean {
  const inputs = reach(init, tree, 'now').flatMap((node) =>
    variableOf(node)?.role ? variableOf(node)! : [],
  )
  const isFixed = (input: Variable) =>
    input.role === 'state'
      ? !setters.has(input)
      : input.role === 'derived' && input.stability === 'constant'
  const isOnlyShown = (node: t.Node) =>
    isMarked(tree.parent(node), 'display') && tree.isInside(node, unit.body.at(-1)!)
  return (
    inputs.length > 0 &&
    inputs.every(isFixed) &&
    (isPrimitive(variable.type!) || tree.uses(variable).every(isOnlyShown))
  )
}

export function hoistUnwrittenState(
  unit: Unit,
  setters: Map<Variable, Variable>,
  tree: Tree,
): void {
  const { source } = unit
  const isFlagged = source.notes.some(
    ({ kind, lesson }) => kind === 'manual' && lesson === 'immutability',
  )
  const moved = new Set<Variable>()
  for (const node of [...unit.body]) {
    const { id, init } = declaratorOf(node) ?? {}
    const variable = variableOf(id)
    if (variable?.role !== 'state' || !init || setters.has(variable) || isFlagged) continue
    const isShared = (next: t.Node) =>
      t.isNewExpression(next) ||
      (variableOf(next) &&
        !moved.has(variableOf(next)!) &&
        unit.owns(variableOf(next), tree) &&
        !tree.isInside(tree.declaration(variableOf(next)) ?? unit.node, init))
    const uses = tree.uses(variable)
    if (
      !isPure(init, tree, readsBrowser) ||
      uses.some((use) => isMarked(use, 'bareRef') || isChanged(use, tree))
    )
      continue
    if (contains(init, isShared)) {
      if (followsConstants(variable, init, setters, unit, tree))
        Object.assign(variable, { role: 'derived', stability: 'constant' })
      continue
    }
    if (unit.node.typeParameters && variable.annotation) continue

    // TypeScript gives a constant its literal's own type, and would refuse a comparison with any other.
    const isCompared =
      t.isLiteral(init) && uses.some((use) => t.isBinaryExpression(tree.parent(use)))
    const annotation =
      variable.annotation ??
      typeForEmpty(init, variable.type!) ??
      (isCompared ? toAnnotation(variable.type) : undefined)
    if (source.allowsTypes) annotate(id!, annotation)
    Object.assign(variable, { role: undefined, stability: undefined })
    moved.add(variable)
    unit.body = unit.body.filter((next) => next !== node)
    unit.hoist(node)
    source.explain(
      node,
      `Nothing ever changes \`${variable.name}\`, so it is a constant and not state.`,
      'state',
      variable.isRef ? 'ref' : 'reactive',
    )
  }
}
