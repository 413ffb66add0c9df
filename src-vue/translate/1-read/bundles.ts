import * as t from '@babel/types'
import { expression, statement } from '../syntax/code'
import { bare, isMember, keyOf } from '../syntax/nodes'
import { variableOf } from '../syntax/variable'
import { at, inherit, rewrite, walk } from '../syntax/walk'

/** `const { a, b } = props` reads each member, and has no need of the bundle. */
function splitDestructuring(root: t.Node): void {
  walk(root, (node) => {
    if (!t.isBlockStatement(node)) return
    node.body = node.body.flatMap((next) => {
      if (!t.isVariableDeclaration(next) || next.declarations.length > 1) return next
      const { id, init } = next.declarations[0]!
      const bundle = variableOf(bare(init))
      if (!bundle?.member || !t.isObjectPattern(id)) return next
      const isSimple = id.properties.every(
        (entry) => keyOf(entry) !== undefined && t.isObjectProperty(entry),
      )
      if (!isSimple) return next
      return (id.properties as t.ObjectProperty[]).map((entry, index) => {
        const read = at(
          t.memberExpression(bare(init)!, t.stringLiteral(keyOf(entry)!), true),
          entry,
        )
        const { value } = entry
        const [target, source] = t.isAssignmentPattern(value)
          ? [value.left, expression`${read} ?? ${value.right}`]
          : [value, read]
        const single = Object.assign(statement`const ${target} = ${source}`, { kind: next.kind })
        return index === 0 ? inherit(single, next) : at(single, entry)
      })
    })
  })
}

/** Replaces `bundle.key` with what the bundle says it is. */
export function expandMembers<T extends t.Node>(root: T): T {
  splitDestructuring(root)
  return rewrite(root, (node) => {
    const key = isMember(node) ? keyOf(node) : undefined
    return key === undefined
      ? undefined
      : variableOf(bare((node as t.MemberExpression).object))?.member?.(key, node)
  })
}
