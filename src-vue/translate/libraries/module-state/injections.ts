// Before: provide('store', store), of a module's own state, and const store = inject('store').
// After: an import of it, since it was the same object for every component.
import * as t from '@babel/types'
import { importedName, makerOf, type Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import { declaredBy, isCall, methodCall, textOf, type Call } from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { at, findAll, rewrite, walk } from '../../syntax/walk'
import { bundledIn } from './bundles'

interface Provided {
  /** The script that declares it, and the name that it exports it by. */
  path: string
  name: string
}

function provisionAt(node: t.Node): { key: string; value: t.Identifier } | undefined {
  const name =
    methodCall(node)?.name ?? (isCall(node) && t.isIdentifier(node.callee) && node.callee.name)
  const [key, value] = name === 'provide' ? (node as Call).arguments : []
  return textOf(key) && t.isIdentifier(value) ? { key: textOf(key)!, value } : undefined
}

function findProvided(project: Project): Map<string, Provided> {
  const texts = Object.values(project.files)
    .filter((text) => /provide|inject/.test(text))
    .join('\n')
  const found = new Map<string, Provided>()
  for (const path of project.paths.filter((next) => project.files[next]!.includes('provide('))) {
    const outline = project.outline(path)
    for (const { key, value } of outline.flatMap((node) =>
      findAll(node, provisionAt).map((call) => provisionAt(call)!),
    )) {
      const declaration = outline
        .filter((node) => t.isImportDeclaration(node))
        .find((node) => declaredBy(node).some(({ name }) => name === value.name))
      const target = declaration && project.resolve(declaration.source.value, path)
      const count = (pattern: string) => texts.match(new RegExp(pattern, 'g'))?.length ?? 0
      const quoted = `['"]${key}['"]`
      const isOnlyWay =
        /^[\w-]+$/.test(key) && count(quoted) === count(`const \\w+ = inject\\(${quoted}\\)`) + 1
      const declared = declaration && project.findDeclared(path, value.name)
      const isShared =
        declared &&
        (/^(ref|reactive)$/.test(makerOf(declared)) || bundledIn(declared, project).size > 0)
      if (target && isOnlyWay && isShared)
        found.set(key, {
          path: target,
          name: importedName(
            declaration.specifiers.find(({ local }) => local.name === value.name)!,
          ),
        })
    }
  }
  return found
}

const known = new WeakMap<Project, Map<string, Provided>>()

export function importInjections(source: Source): void {
  const { project, program } = source
  const provided = known.get(project) ?? known.set(project, findProvided(project)).get(project)!
  if (provided.size === 0) return

  const isProvided = (node: t.Node | undefined) =>
    node && provided.has(provisionAt(node)?.key ?? '')
  for (const call of findAll(program, isProvided))
    source.unneeded.add(variableOf(provisionAt(call)!.value)!)
  const imports: t.Statement[] = []
  function takes(node: t.Statement): boolean {
    const { id, init } = declaratorOf(node) ?? {}
    const origin =
      vueCall(init) === 'inject' && provided.get(textOf((init as Call).arguments[0]) ?? '')
    if (!origin || !t.isIdentifier(id))
      return (
        Boolean(isProvided(expressionOf(node))) && !isCall(methodCall(expressionOf(node))?.object)
      )
    const from = source.specifierOf(origin.path)
    variableOf(id)!.imported = { source: from, name: origin.name }
    const specifier =
      origin.name === 'default'
        ? t.importDefaultSpecifier(id)
        : t.importSpecifier(id, t.identifier(origin.name))
    imports.push(at(t.importDeclaration([specifier], t.stringLiteral(from)), node))
    source.explain(
      node,
      'This was a module’s own state, so it is imported and needs no context.',
      'zustand',
      'inject',
    )
    return true
  }
  walk(program, (node) => {
    if (t.isProgram(node) || t.isBlockStatement(node))
      node.body = node.body.filter((next) => !takes(next))
  })
  rewrite(program, (node) => (isProvided(node) ? methodCall(node)?.object : undefined))
  program.body.unshift(...imports)
}
