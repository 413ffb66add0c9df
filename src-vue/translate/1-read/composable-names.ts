// Before: const getPosts = () => { const posts = ref([]); … }, which Vue lets have any name.
// After: const usePosts = …, here and in each file that imports it, as React knows a hook by its name.
import * as t from '@babel/types'
import { declareFunction } from '../syntax/code'
import { isHookName, prefixed } from '../syntax/names'
import { bare, isCall, keyOf, methodCall } from '../syntax/nodes'
import { declaratorOf, expressionOf, unexported, variablesOf } from '../syntax/statements'
import { variableOf } from '../syntax/variable'
import { findAll, slotsOf, walk } from '../syntax/walk'
import { isScript, stemOf } from './project/paths'
import type { Declared, Project } from './project/project'
import type { Source } from './project/source'

const OF_SETUP =
  /^((shallow)?([rR]ef|[rR]eactive)|computed|watch(Effect)?|on(Before)?(Mount|Unmount)(ed)?|provide|inject|useRouter?)$/

/** Outlines have no variables, so this goes by the name alone. */
const calleeName = (node: t.Node | null | undefined): string =>
  isCall(node) && t.isIdentifier(node.callee) ? node.callee.name : ''

export function usesSetup({ node }: Declared): boolean {
  const value = bare(declaratorOf(node)?.init) ?? node
  if (!t.isFunction(value) || value.async || !t.isBlockStatement(value.body)) return false
  const calls = value.body.body.map((next) =>
    calleeName(bare(declaratorOf(next)?.init ?? expressionOf(next))),
  )
  // A store alone makes no composable, as any function may use one.
  return calls.some((name) => OF_SETUP.test(name))
}

const known = new WeakMap<Project, Set<string>>()

/** The functions, as `<path>#<name>`, that use Vue's reactivity and that a component's setup calls. */
function composablesOf(project: Project): Set<string> {
  if (known.has(project)) return known.get(project)!
  const found = new Set<string>()
  const ruledOut = new Set<string>()
  for (const path of project.paths) {
    const outline = project.outline(path)
    const setups = outline.flatMap((node) =>
      t.isExportDefaultDeclaration(node)
        ? findAll(node, (next) => keyOf(next) === 'setup' && t.isObjectMember(next))
        : [],
    )
    const inSetups = setups.flatMap(
      (item) => findAll(item, (next) => t.isBlockStatement(next))[0]?.body ?? [],
    )
    const provided = project.files[path]!.includes('provide(')
      ? outline
          .flatMap((node) => findAll(node, isCall))
          .filter((call) => (methodCall(call)?.name ?? calleeName(call)) === 'provide')
      : []
    for (const call of provided) {
      const declared = project.findDeclared(path, calleeName(call.arguments[1]))
      if (declared && isScript(declared.path) && usesSetup(declared))
        found.add(`${declared.path}#${declared.name}`)
    }
    for (const node of [...outline, ...inSetups]) {
      const name = calleeName(
        bare(declaratorOf(unexported(node) ?? undefined)?.init ?? expressionOf(node)),
      )
      const declared = name && project.findDeclared(path, name)
      if (declared && isScript(declared.path) && usesSetup(declared))
        (path.endsWith('.vue') ? found : ruledOut).add(`${declared.path}#${declared.name}`)
    }
  }
  for (const key of ruledOut) found.delete(key)
  known.set(project, found)
  return found
}

const hookNameOf = (name: string): string =>
  prefixed('use', name.replace(/^(get|create|make)(?=[A-Z])/, ''))

export function nameComposables(source: Source): void {
  const { program, project, path } = source
  const composables = composablesOf(project)
  if (composables.size === 0) return
  const isComposable = (declared: Declared | undefined) =>
    declared && composables.has(`${declared.path}#${declared.name}`)
  for (const node of program.body) {
    if (
      !t.isExportDefaultDeclaration(node) ||
      !t.isFunction(node.declaration) ||
      !composables.has(`${path}#default`)
    )
      continue
    const name = isHookName(stemOf(path)) ? stemOf(path) : hookNameOf(stemOf(path))
    node.declaration = declareFunction({ name, formerName: 'default' }, node.declaration)
  }
  const renamed = program.body
    .flatMap((node) => variablesOf(unexported(node) ?? node))
    .filter((variable) => !isHookName(variable.name) && isComposable(source.declared(variable)))
  for (const variable of renamed) {
    source.explain(
      1,
      `React knows a hook by its name, so \`${variable.name}\` is now \`${hookNameOf(variable.name)}\`.`,
      'composables',
    )
    Object.assign(variable, { formerName: variable.name, name: hookNameOf(variable.name) })
  }
  walk(program, (node) => {
    if (t.isIdentifier(node) && renamed.includes(variableOf(node)!))
      node.name = variableOf(node)!.name
    const isOwn =
      (t.isImportSpecifier(node) || t.isExportSpecifier(node)) &&
      renamed.includes(variableOf(node.local)!)
    const outer = isOwn ? (t.isImportSpecifier(node) ? 'imported' : 'exported') : undefined
    const name = outer && (slotsOf(node)[outer] as t.Identifier).name
    if (name && name !== 'default' && !isHookName(name))
      slotsOf(node)[outer] = t.identifier(hookNameOf(name))
  })
}
