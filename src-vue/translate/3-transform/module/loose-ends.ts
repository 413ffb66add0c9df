// Before: a name whose declaration found no React form, or an assignment to what is now a constant.
// After: a stand-in for each, as a bundler or the browser would refuse the whole app.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { treeOf } from '../../2-analyse/survey'
import { expression } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isCall } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { bind, variableOf, type Variable } from '../../syntax/variable'
import { standInFor } from './missing'

export function tieLooseEnds(source: Source): void {
  const tree = treeOf(source)
  const isConstant = (variable: Variable) => {
    const id = tree.declaration(variable)
    const holder = id && tree.closest(id, (node) => t.isStatement(node) || t.isFunction(node))
    return t.isVariableDeclaration(holder, { kind: 'const' }) || t.isImportDeclaration(holder)
  }
  const isFlagged = (node: t.Node) =>
    source.notes.some(({ kind, line }) => kind === 'manual' && line === node.loc?.start.line)
  const lost = new Map<t.Node, string>()
  for (const variable of tree.variables()) {
    const isUndeclared =
      (variable.member || variable.call) && !variable.imported && !tree.declaration(variable)
    for (const node of tree.uses(variable)) {
      const parent = tree.parent(node)!
      const isAssigned =
        !isCall(parent) && mutationAt(parent)?.target === node && isConstant(variable)
      if (isUndeclared) lost.set(node, variable.name)
      if (!isAssigned) continue
      lost.set(parent, prefixed('set', variable.name))
      if (!isFlagged(parent))
        source.manual(
          parent,
          `\`${variable.name}\` cannot be assigned in React: keep it in state, and call its setter.`,
          'state',
        )
    }
  }
  for (const [node, name] of lost) {
    const standIn = standInFor(source, name, false)
    if (variableOf(node)) bind(node, standIn)
    else
      tree.replace(
        node,
        expression`${standIn}(${t.isAssignmentExpression(node) ? [node.right] : []})`,
      )
  }
}
