import type { Node } from '@babel/types'
import { isFunction, type Path } from '../compile/walk'

export interface Binding {
  name: string
  /** A variable's declarator, a function, a class, an import, or a parameter. */
  declaration: Node
  /** The block or function that holds it. */
  scope: Path
}

function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn)
    case 'ObjectProperty':
      return namesIn(pattern.value)
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    case 'RestElement':
      return namesIn(pattern.argument)
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesIn(pattern.id)
    case 'ImportDeclaration':
      return pattern.specifiers.map(({ local }) => local.name)
    default:
      return []
  }
}

function unwrap(node: Node | null | undefined): Node[] {
  if (node?.type === 'VariableDeclaration') return node.declarations
  if (node && 'declaration' in node) return unwrap(node.declaration)
  return node && node.type !== 'Identifier' ? [node] : []
}

function declarationsIn(node: Node): Node[] {
  if ('params' in node && isFunction(node)) return node.params
  if (node.type === 'Program' || node.type === 'BlockStatement') return node.body.flatMap(unwrap)
  if (node.type === 'SwitchCase') return node.consequent.flatMap(unwrap)
  if (node.type === 'ForStatement') return unwrap(node.init)
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') return unwrap(node.left)
  return node.type === 'CatchClause' && node.param ? [node.param] : []
}

/** What a name means at a place; undefined for a global or an unknown name. */
export function resolve(name: string, from: Path): Binding | undefined {
  for (let scope: Path | undefined = from; scope; scope = scope.parent) {
    const declaration = declarationsIn(scope.node).find((node) => namesIn(node).includes(name))
    if (declaration) return { name, declaration, scope }
  }
  return undefined
}

export function functionAround(from: Path | undefined): Path | undefined {
  return !from || isFunction(from.node) ? from : functionAround(from.parent)
}

/** The name that is called, in `useState()` or `React.useState()`. */
export function calleeName(node: Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression') return undefined
  const { callee } = node
  if (callee.type === 'Identifier') return callee.name
  const isOnReact = callee.type === 'MemberExpression' && rootName(callee.object) === 'React'
  return isOnReact ? rootName(callee.property) : undefined
}

/** `a`, for `a.b[0]!.c`. */
export function rootName(node: Node | null | undefined): string | undefined {
  if (node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression')
    return rootName(node.object)
  if (node?.type === 'TSNonNullExpression') return rootName(node.expression)
  return node?.type === 'Identifier' ? node.name : undefined
}

/** The function that a binding holds, if it was declared as one. */
export function functionOf({ declaration }: Binding): Node | undefined {
  const value = declaration.type === 'VariableDeclarator' ? declaration.init : declaration
  return value && isFunction(value) ? value : undefined
}

/** For a name from `const [value, setter] = useState(initial)`: which of the two, and the start. */
export function stateOf(
  binding: Binding | undefined,
): { isSetter: boolean; initial?: Node } | undefined {
  if (binding?.declaration.type !== 'VariableDeclarator') return undefined
  const { id, init } = binding.declaration
  const hook = calleeName(init)
  if (id.type !== 'ArrayPattern' || init?.type !== 'CallExpression') return undefined
  if (hook !== 'useState' && hook !== 'useReducer') return undefined
  // A home-made hook of that name has rules of its own.
  if (resolve(hook, binding.scope)?.declaration.type === 'FunctionDeclaration') return undefined
  return {
    isSetter: rootName(id.elements[1]) === binding.name,
    initial: init.arguments[hook === 'useState' ? 0 : 1],
  }
}
