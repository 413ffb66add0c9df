// Before: state that nothing ever sets.
// After: a constant, outside the component if it needs nothing from it.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { toAnnotation } from '../../2-analyse/types/annotation'
import { isChanged } from '../../2-analyse/writes'
import { annotate } from '../../syntax/code'
import { isPure } from '../../syntax/purity'
import { declaratorOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isMarked, variableOf, type Variable } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { readsBrowser } from '../setup/plain-variables'
import { typeForEmpty } from './use-state'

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
      contains(init, isShared) ||
      !isPure(init, tree, readsBrowser) ||
      uses.some((use) => isMarked(use, 'bareRef') || isChanged(use, tree))
    )
      continue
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
