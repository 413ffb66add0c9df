import * as t from '@babel/types'

type Slot = t.Node | (t.Node | null)[] | null | undefined
export const slotsOf = (node: t.Node) => node as unknown as Record<string, Slot>
const VISITOR_KEYS = new Map(Object.entries(t.VISITOR_KEYS))
const FUNCTIONS = new Set<string>(t.FUNCTION_TYPES)

/** Babel's own is reached through two getters, which tells in a walk. */
export const isFunction = (node: t.Node): node is t.Function => FUNCTIONS.has(node.type)

const NO_KEYS: string[] = []
export const keysOf = (node: t.Node): string[] => VISITOR_KEYS.get(node.type) ?? NO_KEYS

export function forEachChild(node: t.Node, visit: (child: t.Node, key: string) => void): void {
  for (const key of keysOf(node)) {
    const slot = slotsOf(node)[key]
    if (Array.isArray(slot)) {
      for (const child of slot) if (child) visit(child, key)
    } else if (slot) visit(slot, key)
  }
}

/** Parents first. Returning `false` skips a node's children. */
export function walk(
  node: t.Node,
  visit: (node: t.Node, parent?: t.Node) => unknown,
  parent?: t.Node,
): void {
  if (visit(node, parent) === false) return
  // Most nodes are of these few types, and a field that is named is read far faster than one that is looked up.
  switch (node.type) {
    case 'Identifier':
      if (node.typeAnnotation) walk(node.typeAnnotation, visit, node)
      return
    case 'JSXIdentifier':
    case 'StringLiteral':
    case 'JSXText':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'NullLiteral':
      return
    case 'JSXElement':
      walk(node.openingElement, visit, node)
      for (const child of node.children) walk(child, visit, node)
      if (node.closingElement) walk(node.closingElement, visit, node)
      return
    case 'JSXOpeningElement':
      walk(node.name, visit, node)
      if (node.typeParameters) walk(node.typeParameters, visit, node)
      for (const item of node.attributes) walk(item, visit, node)
      return
    case 'JSXClosingElement':
      return walk(node.name, visit, node)
    case 'CallExpression':
      walk(node.callee, visit, node)
      if (node.typeParameters) walk(node.typeParameters, visit, node)
      for (const arg of node.arguments) walk(arg, visit, node)
      return
    case 'BlockStatement':
      for (const step of node.body) walk(step, visit, node)
      return
    case 'ObjectProperty':
      walk(node.key, visit, node)
      return walk(node.value, visit, node)
    case 'VariableDeclarator':
      walk(node.id, visit, node)
      if (node.init) walk(node.init, visit, node)
      return
    case 'AssignmentExpression':
    case 'BinaryExpression':
    case 'LogicalExpression':
      walk(node.left, visit, node)
      return walk(node.right, visit, node)
    case 'MemberExpression':
      walk(node.object, visit, node)
      return walk(node.property, visit, node)
    case 'JSXAttribute':
      walk(node.name, visit, node)
      if (node.value) walk(node.value, visit, node)
      return
    case 'ExpressionStatement':
    case 'JSXExpressionContainer':
      return walk(node.expression, visit, node)
  }
  // Not `forEachChild`: a closure for each node would be a large part of a translation's time.
  for (const key of keysOf(node)) {
    const slot = slotsOf(node)[key]
    if (Array.isArray(slot)) {
      for (const child of slot) if (child) walk(child, visit, node)
    } else if (slot) walk(slot, visit, node)
  }
}

export function findAll<T extends t.Node>(root: t.Node, test: (node: t.Node) => node is T): T[]
export function findAll(root: t.Node, test: (node: t.Node) => unknown): t.Node[]
export function findAll(root: t.Node, test: (node: t.Node) => unknown): t.Node[] {
  const found: t.Node[] = []
  walk(root, (node) => void (test(node) && found.push(node)))
  return found
}

export function contains(root: t.Node, test: (node: t.Node) => unknown): boolean {
  let isFound = false
  walk(root, (node) => !(isFound ||= Boolean(test(node))))
  return isFound
}

/** As `contains`, but not inside nested functions. */
export function containsOwn(root: t.Node, test: (node: t.Node) => unknown): boolean {
  let isFound = false
  walk(root, (node) => !isFunction(node) && !(isFound ||= Boolean(test(node))))
  return isFound
}

/** Gives a new node the place in the source of the one it stands for. */
export function at<T extends t.Node>(node: T, origin: { loc?: t.SourceLocation | null }): T {
  node.loc ??= origin.loc
  return node
}

/** As `at`, and it takes over the comments and the blank line too. */
export function inherit<T extends t.Node>(node: T, origin: t.Node): T {
  if (node === origin) return node
  if (origin.leadingComments) {
    node.leadingComments = [...origin.leadingComments, ...(node.leadingComments ?? [])]
    origin.leadingComments = null
  }
  if (origin.extra?.blankBefore) {
    node.extra = { ...node.extra, blankBefore: true }
    origin.extra = { ...origin.extra, blankBefore: false }
  }
  return at(node, origin)
}

/** Children first. `change` returns a replacement, or nothing. */
export function rewrite<T extends t.Node>(
  node: T,
  change: (node: t.Node, parent?: t.Node) => t.Node | undefined,
  parent?: t.Node,
): T {
  const slots = slotsOf(node)
  for (const key of keysOf(node)) {
    const slot = slots[key]
    if (Array.isArray(slot)) {
      slot.forEach((child, index) => child && (slot[index] = rewrite(child, change, node)))
    } else if (slot) slots[key] = rewrite(slot, change, node)
  }
  const replacement = change(node, parent)
  return replacement ? (inherit(replacement, node) as T) : node
}

export function clone<T extends t.Node>(node: T): T {
  const copy = { ...node, leadingComments: null, trailingComments: null }
  const slots = slotsOf(copy)
  for (const key of keysOf(node)) {
    const slot = slots[key]
    if (slot) slots[key] = Array.isArray(slot) ? slot.map((c) => c && clone(c)) : clone(slot)
  }
  return copy
}
