// Before: a module whose state, getters, mutations and actions are in a file each.
// After: all of them in the module's own file, with the helpers that only they use.
import * as t from '@babel/types'
import { normalize } from 'pathe'
import type { Located } from '../../1-read/project/follow'
import { folderOf, relativePath } from '../../1-read/project/paths'
import { importedName } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { declaredBy } from '../../syntax/nodes'
import { resolveNames } from '../../syntax/scope'
import { unexported, variablesOf } from '../../syntax/statements'
import { use, type Variable } from '../../syntax/variable'
import { contains, findAll, inherit } from '../../syntax/walk'
import type { Outline } from './outline'

const namesIn = (node: t.Node): string[] =>
  findAll(node, (next) => t.isIdentifier(next)).map(({ name }) => name)

const namesDeclaredBy = (node: t.Statement): string[] => {
  const inner = unexported(node)
  if (!t.isDeclaration(inner)) return []
  return ('id' in inner && t.isIdentifier(inner.id) ? [inner.id] : declaredBy(inner)).map(
    ({ name }) => name,
  )
}

const isAt = (node: t.Node | null | undefined, other: t.Node | undefined): boolean =>
  Boolean(
    node &&
    other &&
    node.start === other.start &&
    node.end === other.end &&
    node.type === other.type,
  )

/** The statement holds a part of the store. `path` is the file that it was written in. */
export const isReplaced = (
  node: t.Statement,
  path: string,
  { replaced, origin }: Outline,
): boolean =>
  replaced.some((next) => next.path === path && isAt(unexported(node), next.node)) ||
  (origin.path === path && contains(node, (next) => isAt(next, origin.node)))

export const pathOf = (node: t.Node, source: Source): string =>
  source.originOf(node.loc?.start.line ?? 1).file

/** The node of an outline, in the code that is being translated. */
export function nodeFor({ path, node }: Located, source: Source): t.Node {
  return findAll(source.program, (next) => isAt(next, node) && pathOf(next, source) === path)[0]!
}

/** The statements that leave a file: the parts, and the private declarations that nothing else there uses. */
export function leaving(body: t.Statement[], path: string, outline: Outline): t.Statement[] {
  const parts = body.filter((node) => isReplaced(node, path, outline))
  const isPrivate = (node: t.Statement) =>
    t.isDeclaration(node) && !t.isImportOrExportDeclaration(node)
  const reachedFrom = (start: t.Statement[]) => {
    const found = new Set(start)
    for (const node of found) {
      const names = namesIn(node)
      for (const other of body)
        if (
          isPrivate(other) &&
          !parts.includes(other) &&
          namesDeclaredBy(other).some((name) => names.includes(name))
        )
          found.add(other)
    }
    return found
  }
  const reached = reachedFrom(parts)
  const staying = reachedFrom(
    body.filter((node) => !reached.has(node) && !t.isImportDeclaration(node)),
  )
  return body.filter((node) => reached.has(node) && !staying.has(node))
}

/** The declarations that stay in a file, and that what leaves it still needs. */
export function neededFrom(body: t.Statement[], moved: t.Statement[]): t.Statement[] {
  const names = moved.flatMap(namesIn)
  return body.filter(
    (node) =>
      !moved.includes(node) &&
      !t.isImportDeclaration(node) &&
      namesDeclaredBy(node).some((name) => names.includes(name)),
  )
}

/** What a name in the moved code is, now that it is in `source`. */
function importInto(
  source: Source,
  from: string,
  specifier: t.ImportDeclaration['specifiers'][number],
  isType: boolean,
): Variable | undefined {
  const { program, project } = source
  const name = importedName(specifier)
  const target = project.resolve(from, source.path)
  if (target === source.path)
    return program.body
      .flatMap((node) => variablesOf(unexported(node) ?? node))
      .find((variable) => variable.name === name)
  const imports = program.body.filter((node) => t.isImportDeclaration(node))
  const known = imports
    .flatMap(variablesOf)
    .find(
      ({ imported }) =>
        imported?.name === name &&
        (project.resolve(imported.source, source.path) ?? imported.source) === (target ?? from),
    )
  if (known) return known
  const variable: Variable = { name: specifier.local.name, imported: { source: from, name } }
  const declaration = t.importDeclaration(
    [{ ...specifier, local: use(variable) }],
    t.stringLiteral(from),
  )
  program.body.splice(
    imports.length,
    0,
    Object.assign(declaration, { importKind: isType ? 'type' : 'value' }),
  )
  source.unneeded.add(variable)
  return variable
}

export function gatherFrom(path: string, source: Source, outline: Outline): void {
  const body = source.borrow(path)
  const moved = leaving(body, path, outline)
  const names = moved.flatMap(namesIn)
  const outer = new Map<string, Variable | undefined>()
  for (const node of body.filter((next) => t.isImportDeclaration(next))) {
    const { value } = node.source
    const from = value.startsWith('.')
      ? relativePath(source.path, normalize(folderOf(path) + value)).replace(/^\.\/$/, '.')
      : value
    for (const item of node.specifiers.filter(({ local }) => names.includes(local.name)))
      outer.set(item.local.name, importInto(source, from, item, node.importKind === 'type'))
  }
  for (const node of neededFrom(body, moved))
    for (const name of namesDeclaredBy(node)) {
      const isType =
        t.isTSInterfaceDeclaration(unexported(node)) || t.isTSTypeAliasDeclaration(unexported(node))
      outer.set(
        name,
        importInto(
          source,
          source.specifierOf(path),
          t.importSpecifier(t.identifier(name), t.identifier(name)),
          isType,
        ),
      )
    }
  const statements = moved.map((node) =>
    t.isExportNamedDeclaration(node) ? inherit(node.declaration!, node) : node,
  )
  resolveNames(t.program(statements), ({ name }) => outer.get(name))
  const { body: own } = source.program
  own.splice(own.findLastIndex((node) => t.isImportDeclaration(node)) + 1, 0, ...statements)
}
