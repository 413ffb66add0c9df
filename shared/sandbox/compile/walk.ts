import type { Node } from '@babel/types'

/** A node, and the way back to the root. */
export interface Path<T extends Node = Node> {
  node: T
  parent?: Path
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string'

export const isLoop = ({ type }: Node): boolean =>
  /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(type)

export const isFunction = ({ type }: Node): boolean =>
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class|ClassPrivate)Method)$/.test(
    type,
  )

/** Calls `visit` for each node, children first. */
export function walk(path: Path, visit: (path: Path) => void): void {
  for (const child of Object.values(path.node).flat()) {
    if (isNode(child)) walk({ node: child, parent: path }, visit)
  }
  visit(path)
}
