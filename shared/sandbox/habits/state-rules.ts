import type { NodePath } from '@babel/traverse'
import { habitOfVueFunction, HABITS } from './catalogue'
import type { Habit } from './habit'
import { originOf, type Origin } from './ownership'
import {
  bindingOf,
  child,
  children,
  isCall,
  isComponentOrHook,
  isMember,
  propertyName,
  stateAt,
} from './scope'

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/
const COLLECTION_MUTATORS = /^(add|set|delete|clear)$/
/** Starting values that can have no `value` field of their own. */
const PLAIN = /^(Numeric|String|Boolean|Template)Literal$|^(Array|Unary)Expression$/

function isDotValue(path: NodePath): boolean {
  if (!isMember(path) || propertyName(path.node) !== 'value') return false
  return PLAIN.test(stateAt(child(path, 'object'), 'value')?.initial?.type ?? '')
}

function changeHabit(origin: Origin | undefined): Habit | undefined {
  if (!origin || origin.isCopy) return undefined
  return origin.via === 'copy'
    ? HABITS.shallowCopy
    : origin.via === 'item'
      ? HABITS.foundItem
      : HABITS.mutation
}

function writeHabit(target: NodePath): Habit | undefined {
  if (stateAt(target, 'value')) return HABITS.assignment
  if (!isMember(target) || isDotValue(target)) return undefined
  // A write in the body is shown by that very render, so it is not this habit.
  if (isComponentOrHook(target.getFunctionParent())) return undefined
  const origin = originOf(child(target, 'object'))
  // State that starts empty or as an instance may well be an element or a player, made to be changed.
  const mayBeExternal = /^(NullLiteral|NewExpression|ArrowFunctionExpression)$/.test(
    origin?.state.initial?.type ?? 'NullLiteral',
  )
  return mayBeExternal && !origin?.via ? undefined : changeHabit(origin)
}

function callHabit(call: NodePath): Habit | undefined {
  const callee = child(call, 'callee')
  const method = propertyName(callee.node) ?? ''
  if (callee.matchesPattern('Object.assign')) {
    const [target] = children(call, 'arguments')
    const origin = target && originOf(target)
    return origin?.via || origin?.state.initial?.type === 'ObjectExpression'
      ? changeHabit(origin)
      : undefined
  }
  if (MUTATORS.test(method)) return changeHabit(originOf(child(callee, 'object')))
  if (!COLLECTION_MUTATORS.test(method)) return undefined
  const initial = stateAt(child(callee, 'object'), 'value')?.initial
  const isCollection =
    initial?.type === 'NewExpression' &&
    initial.callee.type === 'Identifier' &&
    /^(Set|Map)$/.test(initial.callee.name)
  return isCollection ? HABITS.mutation : undefined
}

export function stateHabit(path: NodePath): Habit | undefined {
  const { node } = path
  if (isDotValue(path)) return HABITS.dotValue
  if (node.type === 'AssignmentExpression') return writeHabit(child(path, 'left'))
  if (
    node.type === 'UpdateExpression' ||
    (node.type === 'UnaryExpression' && node.operator === 'delete')
  ) {
    return writeHabit(child(path, 'argument'))
  }
  return isCall(path) ? callHabit(path) : undefined
}

/** A call to one of Vue's functions, unless the code has one of its own by that name. */
export function vueFunctionHabit(path: NodePath): Habit | undefined {
  const { node } = path
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined
  const habit = habitOfVueFunction(node.callee.name)
  const declaration = habit && bindingOf(child(path, 'callee'))?.path.parent
  if (declaration?.type === 'ImportDeclaration') {
    return /^(vue|react)$/.test(declaration.source.value) ? habit : undefined
  }
  return declaration ? undefined : habit
}
