// Code written as if a component's body ran once, like `setup`.
import type { NodePath } from '@babel/traverse'
import { HABITS } from './catalogue'
import type { Habit } from './habit'
import { bindingOf, calleeName, child, functionOf, isComponentOrHook, propertyName } from './scope'

function startsSomething(call: NodePath): Habit | undefined {
  const name = calleeName(call.node) ?? ''
  const habit = /^set(Interval|Timeout)$/.test(name)
    ? HABITS.timerInBody
    : name === 'addEventListener'
      ? HABITS.listenerInBody
      : undefined
  const isOwn = bindingOf(child(call, 'callee')) !== undefined
  return !isOwn && isComponentOrHook(call.getFunctionParent()) ? habit : undefined
}

function isNestedComponent(declaration: NodePath): boolean {
  const id = child(declaration, 'id')
  const binding = id.isIdentifier()
    ? declaration.parentPath!.scope.getBinding(id.node.name)
    : undefined
  if (!binding || !isComponentOrHook(declaration.getFunctionParent())) return false
  const init = declaration.isVariableDeclarator() ? declaration.node.init : undefined
  const isComponent = functionOf(binding) || /^(memo|forwardRef|lazy)$/.test(calleeName(init) ?? '')
  return Boolean(isComponent) && binding.referencePaths.some((use) => use.isJSXIdentifier())
}

/** `ref.current` in the markup, of a ref that a handler or an effect changes. */
function isShownRef(read: NodePath): boolean {
  const binding =
    propertyName(read.node) === 'current' ? bindingOf(child(read, 'object')) : undefined
  if (!binding?.path.isVariableDeclarator() || calleeName(binding.path.node.init) !== 'useRef')
    return false
  const component = binding.path.getFunctionParent()
  if (
    read.getFunctionParent() !== component ||
    !read.findParent((path) => path.isJSXExpressionContainer())
  )
    return false

  return binding.referencePaths.some((use) => {
    let target = use.parentPath!
    while (target.key === 'object') target = target.parentPath!
    const isMutator =
      target.key === 'callee' && /^(push|pop|splice|unshift)$/.test(propertyName(target.node) ?? '')
    const isAssigned = target.key === 'left' && target.parent.type === 'AssignmentExpression'
    return (
      (isMutator || isAssigned || target.parent.type === 'UpdateExpression') &&
      use.getFunctionParent() !== component
    )
  })
}

export function bodyHabit(path: NodePath): Habit | undefined {
  switch (path.type) {
    case 'CallExpression':
      return startsSomething(path)
    case 'FunctionDeclaration':
    case 'VariableDeclarator':
      return isNestedComponent(path) ? HABITS.nestedComponent : undefined
    case 'MemberExpression':
      return isShownRef(path) ? HABITS.shownRef : undefined
    default:
      return undefined
  }
}
