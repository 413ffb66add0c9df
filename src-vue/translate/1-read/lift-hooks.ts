// Before: useCartStore().add(item) inside a handler, where Vue allows it.
// After: const cart = useCartStore() at the top of the function, where a hook must be.
import * as t from '@babel/types'
import { statement } from '../syntax/code'
import { uncapitalize } from '../syntax/names'
import { isCall, isHookCall, isMember, variablesIn, type Call } from '../syntax/nodes'
import { Tree } from '../syntax/tree'
import { invent, use, variableOf, type Variable } from '../syntax/variable'
import { at, findAll } from '../syntax/walk'
import type { Unit } from './unit'
import { vueCall } from './vue-names'

export function liftHookCalls(unit: Unit): void {
  const { source } = unit
  const isOfLibrary = (node: Call) =>
    /^use(Slots|Attrs)$/.test(vueCall(node) ?? '') ||
    source.project.libraries.some((library) => library.isCalledAnywhere?.(node, source))
  const isOwn = (node: Call) =>
    !unit.isStore &&
    isHookCall(node) &&
    source.declared(variableOf(node.callee))?.node !== undefined
  const calls = findAll(
    unit.block,
    (node) => isCall(node) && (isOfLibrary(node) || isOwn(node)),
  ) as t.CallExpression[]
  if (calls.length === 0) return
  unit.settle()
  const tree = new Tree(unit.node)
  const lifted = new Map<Variable, Variable>()
  for (const call of calls) {
    const parent = tree.parent(tree.outer(call))
    const declaration = t.isVariableDeclarator(parent) ? tree.parent(parent) : undefined
    const isNested = tree.functionAround(call) !== unit.node
    const isOperand =
      t.isSpreadElement(parent) ||
      (isCall(parent) && !/^(toRefs|storeToRefs|reactive)$/.test(vueCall(parent) ?? ''))
    if (
      (declaration && tree.parent(declaration) === unit.block) ||
      (!isOfLibrary(call) && !isNested && !isMember(parent) && !isOperand)
    )
      continue
    const hook = variableOf(call.callee)!
    const isLocal = (variable: Variable) => tree.declaration(variable) && !unit.owns(variable, tree)
    if (call.arguments.flatMap(variablesIn).some(isLocal)) {
      source.manual(
        call,
        `\`${hook.name}\` is a hook now, which must be called at the top of the component: call it there, and pass these values to what it gives.`,
        'composables',
        hook.name,
      )
      continue
    }
    if (!isOfLibrary(call))
      source.explain(
        call,
        `A hook must be called at the top of the component, so \`${hook.name}\` is called once, there.`,
        'composables',
      )
    if (t.isVariableDeclaration(declaration) && declaration.declarations.length === 1) {
      tree.replace(declaration, [])
      unit.body.unshift(declaration)
      continue
    }
    // `this.store = useStore()` in `created` has been read as a plain variable and its one assignment.
    const held = t.isAssignmentExpression(parent)
      ? tree.declarator(variableOf(parent.left))
      : undefined
    if (
      held &&
      !held.init &&
      unit.body.includes(tree.parent(held) as t.Statement) &&
      t.isExpressionStatement(tree.parent(parent))
    ) {
      tree.replace(tree.parent(parent)!, [])
      tree.replace(tree.parent(held)!, statement`const ${held.id} = ${call}`)
      continue
    }
    const known = call.arguments.length === 0 ? lifted.get(hook) : undefined
    const variable = known ?? invent(uncapitalize(hook.name.slice(3)))
    tree.replace(call, use(variable))
    if (!known) unit.body.unshift(at(statement`const ${variable} = ${call}`, call))
    if (call.arguments.length === 0) lifted.set(hook, variable)
  }
}
