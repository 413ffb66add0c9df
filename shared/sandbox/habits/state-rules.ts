import type { Node } from '@babel/types'
import type { Path } from '../compile/walk'
import { habitOfVueFunction, HABITS } from './catalogue'
import type { Habit } from './habit'
import { resolve, rootName, stateOf } from './scope'

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse)$/
/** Starting values that can have no `value` field of their own. */
const PLAIN = /^(Numeric|String|Boolean|Template)Literal$|^(Array|Unary)Expression$/

function valueState(node: Node, from: Path): ReturnType<typeof stateOf> {
  const state = stateOf(resolve(rootName(node) ?? '', from))
  return state?.isSetter ? undefined : state
}

function isDotValue(node: Node, from: Path): boolean {
  if (node.type !== 'MemberExpression' || node.computed || node.object.type !== 'Identifier')
    return false
  return (
    rootName(node.property) === 'value' && PLAIN.test(valueState(node, from)?.initial?.type ?? '')
  )
}

function writeHabit(target: Node, from: Path): Habit | undefined {
  const state = valueState(target, from)
  if (!state || isDotValue(target, from)) return undefined
  if (target.type === 'Identifier') return HABITS.assignment
  // State that starts empty or as an instance may well be an element or a player, made to be changed.
  const mayBeExternal = /^(NullLiteral|NewExpression|ArrowFunctionExpression)$/.test(
    state.initial?.type ?? 'NullLiteral',
  )
  return mayBeExternal ? undefined : HABITS.mutation
}

export function stateHabit(path: Path): Habit | undefined {
  const { node } = path
  if (isDotValue(node, path)) return HABITS.dotValue
  if (node.type === 'AssignmentExpression') return writeHabit(node.left, path)
  if (node.type === 'UpdateExpression') return writeHabit(node.argument, path)
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const isMutator = MUTATORS.test(rootName(node.callee.property) ?? '')
  return isMutator && valueState(node.callee, path) ? HABITS.mutation : undefined
}

/** A call to one of Vue's functions, unless the code has one of its own by that name. */
export function vueFunctionHabit(path: Path): Habit | undefined {
  const { node } = path
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined
  const habit = habitOfVueFunction(node.callee.name)
  const declaration = habit && resolve(node.callee.name, path)?.declaration
  if (declaration?.type === 'ImportDeclaration') {
    return /^(vue|react)$/.test(declaration.source.value) ? habit : undefined
  }
  return declaration ? undefined : habit
}
