// Reads what a setting is without running it, through names, imports, spreads and constants.
import * as t from '@babel/types'
import { bare, declaredBy, isMember, keyOf, textOf } from '../../syntax/nodes'
import type { Declared, Project } from './project'

/** A value in a file's outline. With no node, it is the file itself, as `import * as` gives it. */
export interface Located {
  path: string
  node?: t.Node
}

const MAX_STEPS = 20

export class Follower {
  /** The declarations that it has gone through. */
  readonly passed: Declared[] = []
  readonly project: Project

  constructor(project: Project) {
    this.project = project
  }

  #named(path: string, name: string): Located | undefined {
    for (const node of this.project.outline(path)) {
      const isNamespace =
        t.isImportDeclaration(node) &&
        node.specifiers.some(
          (item) => t.isImportNamespaceSpecifier(item) && item.local.name === name,
        )
      const target = isNamespace && this.project.resolve(node.source.value, path)
      if (target) return { path: target }
    }
    const found = this.project.findDeclared(path, name)
    if (!found?.node) return undefined
    this.passed.push(found)
    const node = t.isVariableDeclaration(found.node)
      ? found.node.declarations.find(({ id }) => t.isIdentifier(id, { name: found.name }))?.init
      : found.node
    return node ? { path: found.path, node } : undefined
  }

  /** Where a name or a member leads. Anything else is its own value. */
  value(start: Located | undefined, steps = 0): Located | undefined {
    const node = bare(start?.node)
    if (!start || !node) return start
    if (steps > MAX_STEPS) return undefined
    const { path } = start
    if (t.isIdentifier(node)) return this.value(this.#named(path, node.name), steps + 1)
    if (!isMember(node)) return { path, node }
    const owner = this.value({ path, node: node.object }, steps + 1)
    const key = keyOf(node) ?? ''
    const part =
      owner && (owner.node ? this.entries(owner)?.get(key) : this.#named(owner.path, key))
    return this.value(part, steps + 1)
  }

  /** The text of a string, or of a constant that holds one. */
  text(start: Located): string | undefined {
    const found = new Follower(this.project).value(start)
    if (!t.isTemplateLiteral(found?.node)) return textOf(found?.node)
    const { quasis, expressions } = found.node
    const holes = expressions.map((node) => this.text({ path: found.path, node }))
    return holes.includes(undefined)
      ? undefined
      : quasis.map(({ value }, index) => value.cooked + (holes[index] ?? '')).join('')
  }

  /** An object's entries, or a file's exports, each still to be followed. Nothing, unless all are known. */
  entries(start: Located | undefined): Map<string, Located> | undefined {
    const found = this.value(start)
    if (!found) return undefined
    const { path, node } = found
    if (!node) return this.#exports(path)
    if (t.isTSEnumDeclaration(node))
      return new Map(
        node.members.map(({ id, initializer }) => [
          textOf(id) ?? (id as t.Identifier).name,
          { path, node: initializer ?? id },
        ]),
      )
    if (!t.isObjectExpression(node)) return undefined
    const entries = new Map<string, Located>()
    for (const item of node.properties) {
      if (t.isSpreadElement(item)) {
        const more = this.entries({ path, node: item.argument })
        if (!more) return undefined
        for (const [key, value] of more) entries.set(key, value)
        continue
      }
      const key = keyOf(item) ?? this.text({ path, node: item.key })
      if (key === undefined) return undefined
      entries.set(key, { path, node: t.isObjectMethod(item) ? item : item.value })
    }
    return entries
  }

  #exports(path: string): Map<string, Located> | undefined {
    const outline = this.project.outline(path)
    if (outline.some((node) => t.isExportAllDeclaration(node))) return undefined
    const names = outline
      .filter((node) => t.isExportNamedDeclaration(node))
      .filter(({ exportKind }) => exportKind !== 'type')
      .flatMap(({ declaration, specifiers }) =>
        declaration ? declaredBy(declaration) : specifiers.map(({ exported }) => exported),
      )
      .filter((node) => t.isIdentifier(node))
    return new Map(names.map((node) => [node.name, { path, node }]))
  }
}
