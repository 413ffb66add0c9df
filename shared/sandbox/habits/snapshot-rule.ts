import type { NodePath } from '@babel/traverse'
import { isNodesEquivalent, type Node } from '@babel/types'
import { HABITS } from './catalogue'
import type { Habit } from './habit'
import {
  bindingOf,
  calleeName,
  child,
  children,
  isComponentOrHook,
  stateAt,
  type State,
} from './scope'

const KEEPS_THE_PAST = /prev|last|old|past|history|undo|before/i

/** `setText('')` before `onAdd(text)` clears a field, and means the old value. */
function isReset(value: Node, { initial }: State): boolean {
  if (initial && isNodesEquivalent(value, initial)) return true
  if (value.type === 'Identifier') return /^(undefined|initial|empty|default)/i.test(value.name)
  if (value.type === 'ArrayExpression') return value.elements.length === 0
  if (value.type === 'ObjectExpression')
    return value.properties.every(
      (member) => member.type === 'ObjectProperty' && isReset(member.value, { isReducer: false }),
    )
  return (
    value.type === 'NullLiteral' ||
    (/Literal$/.test(value.type) && 'value' in value && !value.value)
  )
}

/** The calls to a state's setter that have surely run when this place is reached. */
function settersBefore(read: NodePath, state: State): Node[] {
  const fn = read.getFunctionParent()
  return state.setter!.referencePaths.flatMap(({ parentPath: call, key }) => {
    const statement = call?.parentPath
    if (key !== 'callee' || !statement?.isExpressionStatement() || call!.getFunctionParent() !== fn)
      return []
    const isBefore =
      statement.node.end! <= read.node.start! && read.isDescendant(statement.parentPath)
    return isBefore && statement.inList ? children(call!, 'arguments').map(({ node }) => node) : []
  })
}

/** Whether the code around a read shows that its author knows it to be the old value. */
function isKnownOld(read: NodePath, given: Node, state: State): boolean {
  const statement = read.getStatementParent()!
  const around = read.getAncestry().filter((path) => path.isDescendant(statement))
  const call = around.find(
    (path) => path.isCallExpression() && stateAt(child(path, 'callee'), 'setter'),
  )
  if (read.findParent((path) => path.isCatchClause())) return true
  if (given.type === 'Identifier' && mentions(statement, given.name)) return true
  // Setting it to itself takes the change back. Anything more is built on a value that is out of date.
  if (call && bindingOf(child(call, 'callee')) === state.setter) return read.parentPath === call

  return around.some(({ node, key, parent }) => {
    // It takes the difference from the old value, or picks by the side that a toggle is leaving.
    if (key === 'right' && parent.type === 'BinaryExpression' && parent.operator === '-')
      return true
    if (
      key === 'test' &&
      parent.type === 'ConditionalExpression' &&
      given.type === 'UnaryExpression'
    )
      return true

    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier')
      return KEEPS_THE_PAST.test(node.id.name)
    // It works the next value out again.
    if (node.type === 'BinaryExpression')
      return /^[-+]$/.test(node.operator) && node.right.type === 'NumericLiteral'
    const isRebuilt =
      node.type === 'SpreadElement' &&
      node.argument === read.node &&
      given.type !== 'ObjectExpression'
    const isNegated = node.type === 'UnaryExpression' && node.operator === '!'
    return (
      isRebuilt ||
      isNegated ||
      isNodesEquivalent(node, given) ||
      KEEPS_THE_PAST.test(calleeName(node) ?? '')
    )
  })
}

function mentions(statement: NodePath, name: string): boolean {
  return (
    statement.scope.getBinding(name)?.referencePaths.some((path) => path.isDescendant(statement)) ??
    false
  )
}

/** A read of state, in a handler, after its setter has been called. */
export function snapshotHabit(path: NodePath): Habit | undefined {
  const state = path.type === 'Identifier' ? stateAt(path, 'value') : undefined
  if (!state?.setter || state.isReducer || !state.value!.referencePaths.includes(path))
    return undefined
  if (isComponentOrHook(path.getFunctionParent())) return undefined
  const given = settersBefore(path, state).at(-1)
  return given && !isReset(given, state) && !isKnownOld(path, given, state)
    ? HABITS.readAfterSet
    : undefined
}
