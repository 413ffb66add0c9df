// What a name stands for in a component, on top of Babel's scope analysis.
import type { Binding, NodePath } from '@babel/traverse'
import type { Function as FunctionNode, Node } from '@babel/types'

/** Babel's own types for `get` try every kind of node, which takes TypeScript seconds at each call. */
const get = (path: object, key: string): unknown => (path as { get(key: string): unknown }).get(key)

/** An expression without the marks that only TypeScript reads. */
export function bare(path: NodePath): NodePath {
  const isMarked =
    path.isTSNonNullExpression() || path.isTSAsExpression() || path.isTSSatisfiesExpression()
  return isMarked ? child(path, 'expression') : path
}

export const child = (path: NodePath, key: string): NodePath => bare(get(path, key) as NodePath)
export const children = (path: NodePath, key: string): NodePath[] => get(path, key) as NodePath[]

export const isCall = (path: NodePath): boolean => /^(Optional)?CallExpression$/.test(path.type)
export const isMember = (path: NodePath): boolean => /^(Optional)?MemberExpression$/.test(path.type)

/** `b`, for `a.b`. */
export function propertyName(node: Node | null | undefined): string | undefined {
  const isNamed = node && 'property' in node && 'computed' in node && !node.computed
  return isNamed && node.property.type === 'Identifier' ? node.property.name : undefined
}

/** The name that is called, in `useState()`, `React.useState()` or `window.setTimeout()`. */
export function calleeName(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression') return undefined
  const { callee } = node
  if (callee.type === 'Identifier') return callee.name
  const owner =
    callee.type === 'MemberExpression' && callee.object.type === 'Identifier' && callee.object.name
  return owner && /^(React|window|document)$/.test(owner) ? propertyName(callee) : undefined
}

export function bindingOf(path: NodePath): Binding | undefined {
  return path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined
}

/** The function that a binding holds, if it was declared as one. */
export function functionOf({ path }: Binding): NodePath<FunctionNode> | undefined {
  const value = path.isVariableDeclarator() ? child(path, 'init') : path
  return value.isFunction() ? value : undefined
}

/** Whether React runs a function's body on each render, going by its name as React's own tools do. */
export function isComponentOrHook(fn: NodePath<FunctionNode> | null): boolean {
  if (!fn) return false
  const isWrapped = /^(memo|forwardRef)$/.test(calleeName(fn.parent) ?? '')
  const holder = fn.parent.type === 'VariableDeclarator' ? fn.parent.id : undefined
  const id = ('id' in fn.node && fn.node.id) || holder
  if (id?.type === 'Identifier') return /^([A-Z]|use[A-Z])/.test(id.name)
  return isWrapped || fn.parent.type === 'ExportDefaultDeclaration'
}

export interface State {
  value?: Binding
  setter?: Binding
  initial?: Node
  isReducer: boolean
}

/** For either name in `const [value, setter] = useState(initial)`. */
export function stateOf(binding: Binding | undefined): State | undefined {
  if (!binding?.path.isVariableDeclarator()) return undefined
  const { node, scope } = binding.path
  const hook = calleeName(node.init)
  if (node.id.type !== 'ArrayPattern' || node.init?.type !== 'CallExpression') return undefined
  if (hook !== 'useState' && hook !== 'useReducer') return undefined
  // A home-made hook of that name has rules of its own.
  if (scope.getBinding(hook)?.path.isFunctionDeclaration()) return undefined
  const [value, setter] = node.id.elements.map((name) =>
    name?.type === 'Identifier' ? scope.getBinding(name.name) : undefined,
  )
  const isReducer = hook === 'useReducer'
  return { value, setter, isReducer, initial: node.init.arguments[isReducer ? 1 : 0] }
}

/** The state, if this is the name of its value or of its setter, as asked. */
export function stateAt(path: NodePath, role: 'value' | 'setter'): State | undefined {
  const binding = bindingOf(path)
  const state = stateOf(binding)
  return state?.[role] === binding ? state : undefined
}
