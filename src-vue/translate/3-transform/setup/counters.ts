import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { reach } from '../../2-analyse/reach'
import { expression, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { bare, rootOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { declaratorOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { at, walk } from '../../syntax/walk'

const initialisers = (unit: Unit): t.VariableDeclarator[] =>
  unit.body
    .flatMap((node) => declaratorOf(node) ?? [])
    .filter(
      ({ id, init }) => init && !t.isFunction(bare(init)) && variableOf(id)?.role !== 'derived',
    )

/** `[{ id: id++ }, { id: id++ }]` is worked out here, since StrictMode would count twice. */
export function countAhead(unit: Unit, tree: Tree): void {
  for (const { init } of initialisers(unit)) {
    walk(init!, (node) => {
      if (t.isFunction(node) || t.isConditional(node) || t.isLogicalExpression(node)) return false
      if (!t.isUpdateExpression(node, { operator: '++' })) return true
      const counter = tree.declarator(variableOf(node.argument))
      if (!counter || !t.isNumericLiteral(counter.init) || !unit.owns(variableOf(counter.id), tree))
        return true
      const { value } = counter.init
      counter.init = at(t.numericLiteral(value + 1), counter)
      tree.replace(node, t.numericLiteral(node.prefix ? value + 1 : value))
    })
  }
}

/** A counter that setup advances through a function cannot be a ref, which rendering must not change. */
export function countersOfSetup(unit: Unit, tree: Tree): Set<Variable> {
  const counters = new Set<Variable>()
  for (const declarator of initialisers(unit)) {
    const changed = reach(declarator.init!, tree, 'now').flatMap((node) => {
      const target = mutationAt(node)?.target
      const variable = target && variableOf(rootOf(target))
      return variable && unit.owns(variable, tree) ? variable : []
    })
    if (changed.length === 0) continue
    const isSelfContained = reach(declarator.init!, tree, 'ever').every(
      (node) => !variableOf(node)?.role,
    )
    if (!isSelfContained || !/(^|\/)App\.vue$/.test(unit.source.path))
      unit.source.manual(
        declarator,
        `Working this out changes \`${changed[0]!.name}\`, which React cannot do for each instance while it renders.`,
        'setup-runs-once',
      )
    if (!isSelfContained) continue
    changed.forEach((variable) => counters.add(variable))
    const initial = invent(prefixed('initial', variableOf(declarator.id)?.name ?? 'value'))
    counters.add(initial)
    tree.insertBefore(tree.parent(declarator)!, statement`const ${initial} = ${declarator.init!}`)
    declarator.init = expression`${initial}`
  }
  return counters
}
