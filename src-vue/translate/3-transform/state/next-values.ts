import * as t from '@babel/types'
import type { Routine } from '../../2-analyse/flow/flow'
import { sightOf } from '../../2-analyse/flow/moment'
import { annotate, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { mentions } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, contains } from '../../syntax/walk'

function isConstant(node: t.Node, tree: Tree): boolean {
  const variable = variableOf(node)
  if (!variable || variable.role) return false
  return !tree
    .uses(variable)
    .some(
      (use) =>
        (t.isAssignmentExpression(tree.parent(use)) &&
          (tree.parent(use) as t.AssignmentExpression).left === use) ||
        t.isUpdateExpression(tree.parent(use)),
    )
}

/**
 * Keeps a function's new value in a local variable, for its own later reads.
 * It gives the writes that need no call to the setter, because the next statement makes another.
 */
export function keepNextValue(
  variable: Variable,
  routine: Routine,
  reads: t.Node[],
  isTyped: boolean,
  tree: Tree,
): t.Node[] {
  const sights = reads.map((read) => sightOf(routine.reads.get(read)!, variable))
  const writes = [...new Set(sights.flatMap((sight) => sight.writes))] as t.AssignmentExpression[]
  const next = invent(prefixed('next', variable.name))
  const typed = () =>
    annotate(use(next), isTyped && variable.annotation ? clone(variable.annotation) : undefined)
  const holderOf = (write: t.Node) => tree.parent(write)!
  const blockOf = (write: t.Node) => tree.parent(holderOf(write))!
  const covers = (write: t.Node, node: t.Node) =>
    t.isBlockStatement(blockOf(write)) &&
    tree.isInside(node, blockOf(write)) &&
    tree.canFollow(holderOf(write), node)

  function store(
    write: t.AssignmentExpression,
    declare: (value: t.Expression) => t.Statement,
  ): void {
    const { right } = write
    tree.replace(right, use(next))
    tree.insertBefore(holderOf(write), at(declare(right), write))
  }

  const [first] = writes as [t.AssignmentExpression]
  if (writes.length === 1 && reads.every((read) => covers(first, read))) {
    const { right } = first
    const isNamed = isConstant(right, tree)
    const needsType = t.isObjectExpression(right) || t.isArrayExpression(right)
    if (!isNamed) store(first, (value) => statement`const ${needsType ? typed() : next} = ${value}`)
    for (const read of reads) tree.replace(read, use(isNamed ? variableOf(right)! : next))
    return []
  }

  const inOrder = [...routine.writes.keys()].filter((write) => writes.includes(write))
  const start = inOrder[0]!
  const startsAll = [...reads, ...inOrder.slice(1)].every((node) => covers(start, node))
  const skipped = inOrder.filter((write) => {
    const siblings = t.isBlockStatement(blockOf(write))
      ? (blockOf(write) as t.BlockStatement).body
      : []
    const following = siblings[siblings.indexOf(holderOf(write) as t.Statement) + 1]
    return inOrder.some(
      (other) => holderOf(other) === following && !contains(other.right, t.isAwaitExpression),
    )
  })
  if (!startsAll) {
    const top = (routine.node.body as t.BlockStatement).body.find((node) =>
      mentions(node, variable),
    )!
    tree.insertBefore(top, statement`let ${typed()} = ${variable}`)
  }
  for (const read of reads) tree.replace(read, use(next))
  for (const write of inOrder)
    store(write, (value) =>
      write === start && startsAll
        ? statement`let ${typed()} = ${value}`
        : statement`${next} = ${value}`,
    )
  return skipped
}
