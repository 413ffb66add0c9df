// Before: ({ commit, state }) => …, or const { getters } = store
// After: no such names, as each use of one is a use of the part of the store that it stood for.
import * as t from '@babel/types'
import { annotate, statement, substitute } from '../../syntax/code'
import { bare, isMember, keyOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'
import { at, walk } from '../../syntax/walk'
import { isHandle } from './handles'

/** Makes a pattern's names stand for parts of `given`. It gives the declarations of those that are values. */
export function adopt(pattern: t.Node, given: Variable): t.Statement[] {
  const variable = variableOf(pattern)
  if (variable) {
    Object.assign(variable, { member: given.member, call: given.call, whole: given.whole })
    return []
  }
  const items = t.isObjectPattern(pattern) ? pattern.properties : []
  if (!t.isObjectPattern(pattern) || !items.every((item) => keyOf(item) !== undefined))
    return [statement`const ${annotate(pattern, undefined)} = ${given}`]
  return (items as t.ObjectProperty[]).flatMap((item) => {
    const part = given.member!(keyOf(item)!, item)!
    if (isHandle(variableOf(part))) return adopt(item.value, variableOf(part)!)
    return t.isAssignmentPattern(item.value)
      ? statement`const ${item.value.left} = ${part} ?? ${item.value.right}`
      : statement`const ${item.value} = ${part}`
  })
}

/** Takes a function's first parameters away. In a getter, nothing changes, so a value needs no name of its own. */
export function adoptParameters(target: t.Function, given: Variable[], isGetter = false): void {
  const reads = target.params
    .splice(0, given.length)
    .flatMap((parameter, index) => adopt(parameter, given[index]!))
  const kept = reads.filter((node) => {
    const { id, init } = declaratorOf(node)!
    if (!isGetter || !variableOf(id)) return true
    target.body = substitute(target.body, variableOf(id), init!)
    return false
  })
  if (kept.length === 0) return
  const { body } = target
  target.body = t.blockStatement([
    ...kept,
    ...(t.isBlockStatement(body) ? body.body : [t.returnStatement(body)]),
  ])
}

/** The handle that `store.state.cart` is, if it is one. It asks for no value, so it declares nothing. */
function handleAt(node: t.Node | null | undefined): Variable | undefined {
  const value = bare(node)
  const owner = isMember(value) && keyOf(value) ? handleAt(value.object) : undefined
  const variable = variableOf(owner ? owner.member?.(keyOf(value)!, value!) : value)
  return isHandle(variable) ? variable : undefined
}

/** Drops each `const cart = store.state.cart`, which in Vue is only another name. */
export function adoptAliases(root: t.Node): void {
  walk(root, (node) => {
    if (!t.isBlockStatement(node)) return
    node.body = node.body.flatMap((next) => {
      if (!t.isVariableDeclaration(next) || next.declarations.length > 1) return next
      const { id, init } = next.declarations[0]!
      const given = handleAt(init)
      return given ? adopt(id, given).map((read) => at(read, next)) : next
    })
  })
}
