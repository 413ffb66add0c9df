// Babel's own scopes are cached by path, and go stale as passes move code between functions.
// These are read from the tree as it stands, and work on a lone template expression too.
import * as t from '@babel/types'
import { capitalize } from './names'
import { declaredBy, isCast } from './nodes'
import { bind, variableOf, type Variable } from './variable'
import { forEachChild, walk } from './walk'

type Name = t.Identifier | t.JSXIdentifier
interface Scope {
  names: Map<string, t.Identifier>
  outer?: Scope
}
interface Visitor {
  declare(id: t.Identifier, rival: t.Identifier | undefined): void
  refer(id: Name, declaration: t.Identifier | undefined): void
}

function inStatements(body: t.Node[]): t.Identifier[] {
  return body.flatMap((statement) => {
    const node =
      t.isExportDeclaration(statement) && 'declaration' in statement
        ? statement.declaration
        : statement
    if (t.isTSEnumDeclaration(node)) return [node.id]
    if (t.isVariableDeclaration(node, { kind: 'var' })) return []
    return t.isDeclaration(node) ? declaredBy(node) : []
  })
}

function hoistedIn(body: t.Node): t.Identifier[] {
  const found: t.Identifier[] = []
  walk(body, (node) => {
    if (t.isVariableDeclaration(node, { kind: 'var' })) found.push(...declaredBy(node))
    return !t.isExpression(node) && !t.isFunction(node)
  })
  return found
}

function declaredIn(node: t.Node, parent?: t.Node): t.Identifier[] | undefined {
  switch (node.type) {
    case 'Program':
      return [...inStatements(node.body), ...hoistedIn(node)]
    case 'BlockStatement':
      return t.isFunction(parent) ? undefined : inStatements(node.body)
    case 'SwitchStatement':
      return inStatements(node.cases.flatMap((branch) => branch.consequent))
    case 'CatchClause':
      return node.param ? declaredBy(node.param) : []
    case 'ForStatement':
      return inStatements(node.init ? [node.init] : [])
    case 'ForInStatement':
    case 'ForOfStatement':
      return inStatements([node.left])
  }
  if (!t.isFunction(node)) return undefined
  const own = t.isFunctionExpression(node) && node.id ? [node.id] : []
  const body = t.isBlockStatement(node.body)
    ? [...inStatements(node.body.body), ...hoistedIn(node.body)]
    : []
  return [...own, ...node.params.flatMap(declaredBy), ...body]
}

function isVariableName(node: t.Node, parent: t.Node | undefined, key: string): node is Name {
  if (node.type === 'JSXIdentifier') return variableOf(node) !== undefined
  if (node.type !== 'Identifier') return false
  if (!parent) return true
  if (key === 'key' || key === 'property') return 'computed' in parent && parent.computed === true
  if (/^(label|imported|exported|meta)$/.test(key)) return false
  if (!parent.type.startsWith('TS')) return true
  return isCast(parent) || t.isTSEnumDeclaration(parent) || key === 'exprName'
}

function walkScopes(root: t.Node, visitor: Visitor): void {
  function visit(node: t.Node, parent: t.Node | undefined, key: string, outer?: Scope): void {
    let scope = outer
    const declared = declaredIn(node, parent)
    if (declared?.length) {
      scope = { names: new Map(), outer }
      for (const id of declared) {
        visitor.declare(id, scope.names.get(id.name))
        if (!scope.names.has(id.name)) scope.names.set(id.name, id)
      }
    }
    if (isVariableName(node, parent, key)) {
      let owner = scope
      while (owner && !owner.names.has(node.name)) owner = owner.outer
      visitor.refer(node, owner?.names.get(node.name))
    }
    forEachChild(node, (child, key) => visit(child, node, key, scope))
  }
  visit(root, undefined, '')
}

/** Ties each identifier to its variable. `outside` answers for those that `root` does not declare. */
export function resolveNames(root: t.Node, outside?: (id: Name) => Variable | undefined): void {
  walkScopes(root, {
    declare(id, rival) {
      if (!variableOf(id)) bind(id, variableOf(rival) ?? { name: id.name })
    },
    refer(id, declaration) {
      const variable = variableOf(id) ?? (declaration ? variableOf(declaration) : outside?.(id))
      if (variable) bind(id, variable)
    },
  })
}

/** Renames whatever would hide, or collide with, a variable that is in use. */
export function settleNames(root: t.Node): void {
  for (let round = 0; round < 20; round++) {
    const taken = new Set<string>()
    walk(root, (node) => {
      if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return
      node.name = variableOf(node)?.name ?? node.name
      taken.add(node.name)
    })

    const losers = new Set<Variable>()
    function clash(inner?: Variable, other?: Variable): void {
      if (!inner || inner === other || (other && losers.has(other))) return
      const otherYields = inner.isExported || (other?.fallback && !inner.fallback && !other.isProp)
      const loser = otherYields ? other : inner
      if (loser) losers.add(loser)
    }
    walkScopes(root, {
      declare: (id, rival) => rival && clash(variableOf(id), variableOf(rival)),
      refer: (id, declaration) => clash(variableOf(declaration), variableOf(id)),
    })
    if (losers.size === 0) return

    for (const variable of losers) {
      const local = /^[A-Z]/.test(variable.name) ? 'Local' : 'local'
      const base = variable.fallback ?? `${local}${capitalize(variable.name)}`
      let name = base
      for (
        let number = 2;
        taken.has(name) && (name !== base || round > 0 || name === variable.name);
        number++
      )
        name = `${base}${number}`
      variable.name = name
      // At first two may share a new name, as they are mostly in different scopes.
      if (round > 0) taken.add(name)
    }
  }
}
