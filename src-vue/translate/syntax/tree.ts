import * as t from '@babel/types'
import { bare, declaredBy, isCallback, isCast, leaves } from './nodes'
import { variableOf, type Variable } from './variable'
import { forEachChild, inherit, isFunction, keysOf, slotsOf, walk } from './walk'

const NONE: t.Identifier[] = []

const endsCase = (last: t.Statement | undefined): boolean =>
  t.isBlockStatement(last) ? endsCase(last.body.at(-1)) : t.isBreakStatement(last) || leaves(last)

/** Parents, declarations and uses. Edits keep the parents true; uses are those at the time it was made. */
export class Tree {
  readonly root: t.Node
  #parents = new Map<t.Node, t.Node>()
  #declarations = new Map<Variable, t.Identifier>()
  #declaring = new Set<t.Node>()
  #uses = new Map<Variable, t.Node[]>()
  /** Each node with its parent and its variable, in the order of a walk. */
  #seen: unknown[] = []

  constructor(root: t.Node) {
    this.root = root
    const visit = (node: t.Node, parent?: t.Node): void => {
      if (parent) this.#parents.set(node, parent)
      this.#seen.push(node, parent, variableOf(node))
      const variable = variableOf(node)
      if (!variable) this.#noteDeclarations(node)
      else if (!this.#declaring.has(node) && !this.#uses.get(variable)?.push(node))
        this.#uses.set(variable, [node])
    }
    walk(root, visit)
  }

  /** Whether the code is still as it was. Finding out is several times quicker than making another. */
  isCurrent(): boolean {
    const seen = this.#seen
    let next = 0
    let isSame = true
    walk(
      this.root,
      (node, parent) =>
        (isSame &&=
          seen[next++] === node && seen[next++] === parent && seen[next++] === variableOf(node)),
    )
    return isSame && next === seen.length
  }

  static #declaredAt(node: t.Node): t.Identifier[] {
    if (node.type === 'VariableDeclarator') return declaredBy(node.id)
    if (node.type === 'CatchClause') return node.param ? declaredBy(node.param) : []
    if (node.type === 'ImportDeclaration') return declaredBy(node)
    if (!isFunction(node)) return NONE
    return [...('id' in node && node.id ? [node.id] : []), ...node.params.flatMap(declaredBy)]
  }

  parent = (node: t.Node | undefined): t.Node | undefined => node && this.#parents.get(node)
  uses = (variable: Variable | undefined): t.Node[] => (variable && this.#uses.get(variable)) ?? []
  declaration = (variable: Variable | undefined) => variable && this.#declarations.get(variable)
  variables = (): Variable[] => [...new Set([...this.#declarations.keys(), ...this.#uses.keys()])]

  /** The node with the casts that wrap it. */
  outer(node: t.Node): t.Node {
    const parent = this.parent(node)
    return isCast(parent) ? this.outer(parent) : node
  }

  /** The node, then its ancestors. */
  lineage(node: t.Node): t.Node[] {
    const nodes = []
    for (let next: t.Node | undefined = node; next; next = this.parent(next)) nodes.push(next)
    return nodes
  }

  closest<T extends t.Node>(node: t.Node, test: (node: t.Node) => node is T): T | undefined {
    let next = this.parent(node)
    while (next && !test(next)) next = this.parent(next)
    return next as T | undefined
  }

  functionAround = (node: t.Node) => this.closest(node, (next) => t.isFunction(next))
  statementAround = (node: t.Node) => this.closest(node, (next) => t.isStatement(next))
  isInside = (node: t.Node, ancestor: t.Node): boolean => this.lineage(node).includes(ancestor)

  declarator(variable: Variable | undefined): t.VariableDeclarator | undefined {
    const id = this.declaration(variable)
    const parent = this.parent(id)
    return t.isVariableDeclarator(parent) && parent.id === id ? parent : undefined
  }

  /** The function that a name was declared as. */
  functionOf(variable: Variable | undefined): t.Function | undefined {
    if (variable?.role) return undefined
    const id = this.declaration(variable)
    const parent = this.parent(id)
    if (t.isFunctionDeclaration(parent) && parent.id === id) return parent
    const value = bare(this.declarator(variable)?.init)
    return isCallback(value) ? value : undefined
  }

  nameOf(node: t.Function): Variable | undefined {
    const parent = this.parent(this.outer(node))
    const id = t.isFunctionDeclaration(node)
      ? node.id
      : t.isVariableDeclarator(parent)
        ? parent.id
        : undefined
    return this.functionOf(variableOf(id)) === node ? variableOf(id) : undefined
  }

  /** Whether `later` can run after `earlier`, going by their places alone. */
  canFollow(earlier: t.Node, later: t.Node): boolean {
    const [from, to] = [this.lineage(earlier), this.lineage(later)]
    const depth = from.findIndex((node) => to.includes(node))
    const common = from[depth]
    const [first, second] = [from[depth - 1], to[to.indexOf(common!) - 1]]
    if (!common || !first || !second || from.slice(0, depth).some(leaves)) return false
    if ('alternate' in common && first === common.consequent) return false
    if (t.isSwitchCase(first) && endsCase(first.consequent.at(-1))) return false
    const children: t.Node[] = []
    forEachChild(common, (child) => children.push(child))
    return children.indexOf(first) < children.indexOf(second)
  }

  /** Several nodes, or none, may replace a statement. */
  replace(node: t.Node, replacement: t.Node | t.Node[]): void {
    const nodes = [replacement].flat()
    const parent = this.parent(node)!
    if (nodes[0]) inherit(nodes[0], node)
    const slots = slotsOf(parent)
    for (const key of keysOf(parent)) {
      const slot = slots[key]
      if (slot === node) {
        const single = nodes.length === 1 ? nodes[0]! : t.blockStatement(nodes as t.Statement[])
        slots[key] = single
        return this.#adopt(single, parent)
      }
      if (Array.isArray(slot) && slot.includes(node)) {
        slot.splice(slot.indexOf(node), 1, ...nodes)
        return nodes.forEach((child) => this.#adopt(child, parent))
      }
    }
  }

  insertBefore(node: t.Node, ...added: t.Node[]): void {
    for (const next of added) next.loc ??= node.loc
    this.replace(node, [...added, node])
  }

  #noteDeclarations(node: t.Node): void {
    for (const id of Tree.#declaredAt(node)) {
      this.#declaring.add(id)
      if (variableOf(id)) this.#declarations.set(variableOf(id)!, id)
    }
  }

  #adopt(root: t.Node, holder: t.Node): void {
    walk(root, (node, parent) => {
      this.#parents.set(node, parent ?? holder)
      this.#noteDeclarations(node)
    })
  }
}
