import * as t from '@babel/types'
import { statement } from '../syntax/code'
import { uncapitalize } from '../syntax/names'
import { isCall } from '../syntax/nodes'
import { Tree } from '../syntax/tree'
import { invent, use, variableOf, type Variable } from '../syntax/variable'
import { at, findAll } from '../syntax/walk'
import type { Unit } from './unit'
import { vueCall } from './vue-names'

/** Vue lets `useCartStore()` or `useRoute()` be called anywhere. A hook must be at the top. */
export function liftHookCalls(unit: Unit): void {
  const isLiftable = (node: t.Node) =>
    isCall(node) &&
    (/^use(Slots|Attrs)$/.test(vueCall(node) ?? '') ||
      unit.source.project.libraries.some((library) =>
        library.isCalledAnywhere?.(node, unit.source),
      ))
  const calls = findAll(unit.block, isLiftable) as t.CallExpression[]
  if (calls.length === 0) return
  unit.settle()
  const tree = new Tree(unit.block)
  const lifted = new Map<Variable, Variable>()
  for (const call of calls) {
    const declarator = tree.parent(call)
    const declaration = t.isVariableDeclarator(declarator) ? tree.parent(declarator) : undefined
    if (declaration && tree.parent(declaration) === unit.block) continue
    if (t.isVariableDeclaration(declaration) && declaration.declarations.length === 1) {
      tree.replace(declaration, [])
      unit.body.unshift(declaration)
      continue
    }
    const hook = variableOf(call.callee)!
    const variable = lifted.get(hook) ?? invent(uncapitalize(hook.name.slice(3)))
    tree.replace(call, use(variable))
    if (!lifted.has(hook)) unit.body.unshift(at(statement`const ${variable} = ${call}`, call))
    lifted.set(hook, variable)
  }
}
