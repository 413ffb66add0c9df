// React keeps an element that comes back with the same type in the same place. Vue's `v-if` never does.
import * as t from '@babel/types'
import { isCommentChild } from '../../syntax/jsx'
import { isMarked, variableOf } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { hasKey } from './keys'

/** An element that holds text, a position or the focus, or a component that may. */
export function remembers(node: t.Node): boolean {
  if (!t.isJSXOpeningElement(node) || isMarked(node, 'stateless')) return false
  if (!t.isJSXIdentifier(node.name)) return true
  return (
    node.name.name !== 'Fragment' &&
    /^([A-Z]|(input|textarea|select|button|details|video|audio|canvas|iframe)$)/.test(
      node.name.name,
    )
  )
}

function typeOf({ openingElement: { name } }: t.JSXElement): unknown {
  return variableOf(name) ?? (t.isJSXIdentifier(name) ? name.name : 'member')
}

const holdsState = (value: t.Node): boolean =>
  contains(value, (node) => remembers(node) || variableOf(node)?.name === 'children')

/** Whether React would carry anything over from one to the other. */
export function wouldKeepState(a: t.Node, b: t.Node): boolean {
  if (!holdsState(a) || !holdsState(b)) return false
  const isParent = (node: t.Node) => t.isJSXElement(node) || t.isJSXFragment(node)
  if (!isParent(a) || !isParent(b)) return true
  if (t.isJSXElement(a) && t.isJSXElement(b)) {
    if (typeOf(a) !== typeOf(b) || hasKey(a) || hasKey(b)) return false
    if (variableOf(a.openingElement.name) || remembers(a.openingElement)) return true
  }
  // A fragment's children are compared with a lone element as if it were a list of one.
  const isMixed = a.type !== b.type
  const listOf = (node: t.JSXElement | t.JSXFragment) =>
    isMixed && t.isJSXElement(node)
      ? [node]
      : node.children.filter((child) => !isCommentChild(child))
  const others = listOf(b)
  return listOf(a).some((child, index) => others[index] && wouldKeepState(child, others[index]))
}
