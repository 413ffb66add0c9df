import type * as t from '@babel/types'
import { Tree } from './tree'
import { bind, variableOf } from './variable'
import { clone, findAll, walk } from './walk'

export function copyWithComments<T extends t.Node>(node: T): T {
  const copy = clone(node)
  const originals = findAll(node, () => true)
  findAll(copy, () => true).forEach(
    (next, index) => (next.leadingComments = originals[index]!.leadingComments),
  )
  return copy
}

/** A copy whose own variables are new ones. */
export function freshCopy<T extends t.Node>(node: T): T {
  const copy = copyWithComments(node)
  const tree = new Tree(copy)
  const fresh = new Map(
    tree
      .variables()
      .filter((variable) => tree.declaration(variable))
      .map((variable) => [variable, { ...variable }]),
  )
  walk(
    copy,
    (next) => void (fresh.has(variableOf(next)!) && bind(next, fresh.get(variableOf(next)!)!)),
  )
  return copy
}
