import * as t from '@babel/types'
import { vueCall } from '../../1-read/project/source'
import { expression, statement } from '../../syntax/code'
import { bare, isCall, isCast, isMember, keyOf } from '../../syntax/nodes'
import { isMarked, mark, variableOf } from '../../syntax/variable'
import { at, inherit, rewrite, walk } from '../../syntax/walk'

/** These only change how Vue's proxies see a value. */
const TRANSPARENT = /^(toRaw|markRaw|readonly|shallowReadonly)$/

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

/**
 * Leaves each reactive value as a plain name: `count.value` and `props.title` become `count` and
 * `title`. A ref that the script uses whole is marked.
 */
export function unwrap<T extends t.Node>(root: T, place: 'script' | 'template'): T {
  const expanded = expandMembers(root)
  if (place === 'script') {
    walk(expanded, (node) => void (variableOf(node)?.isRef && mark(node, 'bareRef')))
  }

  const opened = rewrite(expanded, (node) => {
    if (isMember(node) && keyOf(node) === 'value' && isMarked(bare(node.object), 'bareRef'))
      return mark(bare(node.object), 'bareRef', false)
    if (!isCall(node)) return undefined
    const [first] = node.arguments
    const name = vueCall(node) ?? ''
    if (first && TRANSPARENT.test(name)) return first
    if (first && /^(unref|toValue)$/.test(name))
      return t.isFunction(first) ? expression`${first}()` : mark(first, 'bareRef', false)
    return undefined
  })

  const called = rewrite(opened, (node, parent) => {
    if (isCall(node)) return variableOf(bare(node.callee))?.call?.(node)
    const variable = variableOf(node)
    if (t.isVariableDeclarator(parent) && parent.id === node) return undefined
    if (variable?.alias) return mark(variable.alias(), 'bareRef', isMarked(node, 'bareRef'))
    const isCallee = isCall(parent) && parent.callee === node
    return isCallee || (isCast(parent) && variable?.call) ? undefined : variable?.whole?.()
  })
  if (place === 'template')
    walk(called, (node) => void (variableOf(node) && mark(node, 'bareRef', false)))
  return called
}
