// What the app registers for every component: `app.component`, `app.directive` and global properties.
import * as t from '@babel/types'
import { camelize, toName, toPascal } from '../../syntax/names'
import { bare, isCall, isMember, keyOf, methodCall, textOf } from '../../syntax/nodes'
import type { Variable } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'
import { isScript, withoutExtension } from './paths'
import { importedName, type Project } from './project'
import type { Source } from './source'

export interface Registration {
  kind: 'component' | 'directive' | 'property'
  name: string
  /** The script that registers it. */
  path: string
  value: t.Expression
}

/** `app`, `Vue`, `createApp(App)`, or a chain of calls on one of them. */
export function isApp(node: t.Node | null | undefined): boolean {
  const inner = bare(node)
  if (t.isIdentifier(inner))
    return /^(_?app|Vue|vue(App)?|instance)$|[a-z]App$/i.test(inner.name) && inner.name !== 'App'
  if (!isCall(inner)) return false
  return (
    t.isIdentifier(inner.callee, { name: 'createApp' }) ||
    (/^(use|component|directive|provide|mixin)$/.test(methodCall(inner)?.name ?? '') &&
      isApp(methodCall(inner)!.object))
  )
}

export function registrationAt(node: t.Node, path: string): Registration | undefined {
  const { name: kind, object, args = [] } = methodCall(node) ?? {}
  const name = textOf(args[0])
  if (
    (kind === 'component' || kind === 'directive') &&
    name &&
    t.isExpression(args[1]) &&
    isApp(object)
  )
    return {
      kind,
      name: kind === 'component' ? toPascal(name) : camelize(name),
      path,
      value: args[1],
    }
  if (
    !t.isAssignmentExpression(node) ||
    !isMember(node.left) ||
    keyOf(node.left.object) !== 'globalProperties'
  )
    return undefined
  return keyOf(node.left)
    ? { kind: 'property', name: keyOf(node.left)!, path, value: node.right }
    : undefined
}

const known = new WeakMap<Project, Registration[]>()

export function registrationsOf(project: Project): Registration[] {
  if (!known.has(project)) {
    const scripts = project.paths.filter(
      (path) =>
        isScript(path) && /\.(component|directive)\(|globalProperties/.test(project.files[path]!),
    )
    known.set(
      project,
      scripts.flatMap((path) =>
        project
          .outline(path)
          .flatMap((node) =>
            findAll(node, () => true).flatMap((next) => registrationAt(next, path) ?? []),
          ),
      ),
    )
  }
  return known.get(project)!
}

/** Where a file's registered values are exported from. No component may import the main file. */
export const homeOfGlobals = (project: Project, path: string): string =>
  path === project.main
    ? project.freePath(
        `${project.home}globals${path.slice(withoutExtension(path).length).replace(/x$/, '')}`,
      )
    : path

export const exportNameOf = ({ kind, name }: Registration): string =>
  kind === 'directive' ? `${toName(name)}Ref` : toName(name.replace(/^\$/, ''))

/** The import that takes the place of a global registration, with the file that declares it. */
export function importGlobal(
  source: Source,
  kind: Registration['kind'],
  name: string,
): { variable: Variable; path: string; name: string } | undefined {
  const { project } = source
  const found = registrationsOf(project).findLast(
    (next) => next.kind === kind && next.name === name,
  )
  if (!found) return undefined
  const { value } = found
  const local = kind === 'component' ? name : exportNameOf(found)
  for (const node of project.outline(found.path)) {
    const specifier =
      t.isImportDeclaration(node) &&
      t.isIdentifier(value) &&
      node.specifiers.find((item) => item.local.name === value.name)
    if (!specifier || importedName(specifier) === '*') continue
    const declared = project.findDeclared(found.path, value.name)
    const target = project.resolve(node.source.value, found.path)
    const variable = source.imports.value(
      target ? source.specifierOf(target) : node.source.value,
      importedName(specifier),
      local,
    )
    return { variable, path: declared?.path ?? '', name: declared?.name ?? '' }
  }
  const path = homeOfGlobals(project, found.path)
  const exported = kind === 'component' ? name : exportNameOf(found)
  return { variable: source.exported(path, exported), path, name: exported }
}
