import * as t from '@babel/types'
import { expandMembers } from '../../1-read/bundles'
import { vueCall } from '../../1-read/vue-names'
import { expression } from '../../syntax/code'
import { bare, isCall, isCast, isMember, keyOf } from '../../syntax/nodes'
import { isMarked, mark, variableOf } from '../../syntax/variable'
import { rewrite, walk } from '../../syntax/walk'

/** These only change how Vue's proxies see a value. */
const TRANSPARENT = /^(toRaw|markRaw|readonly|shallowReadonly)$/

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
    if (isMember(node) && keyOf(node) === 'value' && variableOf(node.object)?.holdsRef)
      return node.object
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
    const isCallee = isCall(parent) && parent.callee === node
    if (variable?.alias && !(isCallee && variable.call))
      return mark(variable.alias(), 'bareRef', isMarked(node, 'bareRef'))
    return isCallee || (isCast(parent) && variable?.call) ? undefined : variable?.whole?.()
  })
  if (place === 'template')
    walk(called, (node) => void (variableOf(node) && mark(node, 'bareRef', false)))
  return called
}
