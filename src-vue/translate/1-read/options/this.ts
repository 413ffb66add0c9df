import * as t from '@babel/types'
import { member } from '../../syntax/code'
import { bare, methodCall } from '../../syntax/nodes'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { forEachChild, keysOf, rewrite, slotsOf, walk } from '../../syntax/walk'

/** Puts `instance` in place of a function's own `this`, and of `const self = this`. */
export function replaceThis(owner: t.Function, instance: Variable): void {
  function visit(node: t.Node): void {
    if (
      node !== owner &&
      ((t.isFunction(node) && !t.isArrowFunctionExpression(node)) || t.isClass(node))
    )
      return
    const slots = slotsOf(node)
    const swap = (child: t.Node | null) =>
      t.isThisExpression(child) ? Object.assign(use(instance), { loc: child.loc }) : child
    for (const key of keysOf(node)) {
      const slot = slots[key]
      if (slot) slots[key] = Array.isArray(slot) ? slot.map(swap) : swap(slot)
    }
    forEachChild(node, visit)
  }
  // `function () {}.bind(this)` is an arrow function, and a method needs no binding now.
  rewrite(owner.body, (node) => {
    const { name, object, args = [] } = methodCall(node) ?? {}
    if (name !== 'bind' || args.length !== 1 || !t.isThisExpression(args[0])) return undefined
    return t.isFunctionExpression(object)
      ? t.arrowFunctionExpression(object.params, object.body, object.async)
      : object
  })
  visit(owner)
  walk(owner, (node) => {
    if (!t.isBlockStatement(node)) return
    node.body = node.body.filter((next) => {
      const [first, second] = t.isVariableDeclaration(next) ? next.declarations : []
      const self =
        !second && variableOf(bare(first?.init)) === instance ? variableOf(first!.id) : undefined
      if (self) self.member = instance.member
      return !self
    })
  })
}

/** A getter may take the instance, or the state, as its parameter. */
export function takeParameter(getter: t.Function, instance: Variable): void {
  const [parameter] = getter.params.splice(0)
  if (variableOf(parameter)) variableOf(parameter)!.member = instance.member
  if (!t.isObjectPattern(parameter)) return
  const read = t.variableDeclaration('const', [
    t.variableDeclarator(Object.assign(parameter, { typeAnnotation: null }), use(instance)),
  ])
  getter.body = t.blockStatement([
    read,
    ...(t.isBlockStatement(getter.body) ? getter.body.body : [t.returnStatement(getter.body)]),
  ])
}

export const valueOfRef = (variable: Variable): t.Expression => member(variable, 'value')
