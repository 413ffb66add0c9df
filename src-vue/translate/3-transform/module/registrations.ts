// Before: app.component('Icon', Icon), app.directive('focus', { … }), app.config.globalProperties.$money = …
// After: nothing, or an export, as each component imports what it uses.
import * as t from '@babel/types'
import {
  exportNameOf,
  homeOfGlobals,
  isApp,
  registrationAt,
  registrationsOf,
  type Registration,
} from '../../1-read/project/app-setup'
import { Source } from '../../1-read/project/source'
import { statement, unknownMember } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { mentions, methodCall, variablesIn } from '../../syntax/nodes'
import { expressionOf, variablesOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { invent, mark, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, contains, findAll, rewrite, walk } from '../../syntax/walk'
import { askLibraries } from '../library'
import { toRefCallback } from './directives'
import { finishModule } from './globals'
import { standInFor } from './missing'

/** The top-level statements that some code needs, in their order. */
export function needsOf(values: t.Node[], body: t.Statement[]): t.Statement[] {
  const needed = new Set(values.flatMap(variablesIn))
  for (const variable of needed)
    for (const node of body)
      if (!t.isImportDeclaration(node) && variablesOf(node).includes(variable))
        variablesIn(node).forEach((next) => needed.add(next))
  return body.flatMap((node): t.Statement[] => {
    if (!t.isImportDeclaration(node))
      return variablesOf(node).some((variable) => needed.has(variable)) ? [node] : []
    const specifiers = node.specifiers.filter(({ local }) => needed.has(variableOf(local)!))
    return specifiers.length > 0 ? [{ ...node, specifiers }] : []
  })
}

function exportOf(found: Registration, home: Source): t.Statement {
  const { kind, name, value } = found
  const variable = { name: kind === 'component' ? name : exportNameOf(found), isExported: true }
  if (kind === 'component')
    home.manual(
      value,
      `\`${name}\` is not a single-file component: write it as a function that returns JSX.`,
      'jsx',
      name,
    )
  const given =
    kind === 'directive'
      ? toRefCallback(value, `${home.path}#${variable.name}`, home)
      : kind === 'component'
        ? use(standInFor(home, `${name}Placeholder`, true))
        : value
  return at(statement`export const ${variable} = ${given}`, value)
}

export function takeRegistrations(source: Source): void {
  const { program, project, path } = source
  if (!registrationsOf(project).some((found) => found.path === path)) return
  const tree = new Tree(program)
  const taken: Registration[] = []
  rewrite(program, (node) => {
    const found = registrationAt(node, path)
    if (!found) return undefined
    const variable = variableOf(found.value)
    const isOfFunction = (next: Variable) =>
      tree.functionAround(tree.declaration(next) ?? program) &&
      !tree.isInside(tree.declaration(next)!, found.value) &&
      !t.isFunctionDeclaration(tree.parent(tree.declaration(next)))
    if (variable?.imported && variable.imported.name !== '*') source.unneeded.add(variable)
    else if (variablesIn(found.value).some(isOfFunction)) {
      source.manual(
        node,
        `\`${found.name}\` needs values from this function, so it is a stand-in: make it an export of its own.`,
        'mounting',
        found.name,
      )
      taken.push({
        ...found,
        kind: found.kind === 'directive' ? 'property' : found.kind,
        name: found.kind === 'directive' ? exportNameOf(found) : found.name,
        value: unknownMember(`${toName(found.name.replace('$', ''))}StandIn`),
      })
    } else taken.push(found)
    source.explain(
      node,
      'React has nothing global, so each component imports what it uses.',
      'mounting',
      `app.${found.kind}`,
    )
    return methodCall(node)?.object ?? t.nullLiteral()
  })
  const isSpent = (node: t.Statement) =>
    t.isNullLiteral(expressionOf(node)) ||
    (t.isIdentifier(expressionOf(node)) && isApp(expressionOf(node)))
  walk(
    program,
    (node) => void (t.isBlock(node) && (node.body = node.body.filter((next) => !isSpent(next)))),
  )
  source.isChanged = true
  if (taken.length === 0) return

  const home = path === project.main ? new Source(project, homeOfGlobals(project, path)) : source
  if (home !== source) {
    const needs = needsOf(
      taken.flatMap(({ kind, value }) => (kind === 'component' ? [] : value)),
      program.body,
    )
    home.program.body = needs.map(clone)
    for (const node of needs)
      if (t.isImportDeclaration(node))
        for (const variable of variablesOf(node)) source.unneeded.add(variable)
    source.extras.push(home)
  }
  const exports = taken.map((found) => mark(exportOf(found, home), 'blankBefore'))
  home.program.body.push(...exports)
  if (home === source) return
  finishModule(home)
  for (const note of home.notes) source.notes.push({ ...note, file: path })
}

/** In a plugin, what is left to do on the app has no counterpart. */
export function flagAppCalls(source: Source): void {
  const isParameter = (node: t.Node) => t.isFunction(node) && isApp(node.params[0])
  if (source.path === source.project.main || !contains(source.program, isParameter)) return
  const isOnApp = (node: t.Node | undefined) =>
    /^(use|provide|mixin|component|directive)$/.test(methodCall(node)?.name ?? '') &&
    isApp(methodCall(node)!.object)
  for (const plugin of findAll(source.program, isParameter) as t.Function[]) {
    walk(plugin, (node) => {
      if (!t.isBlockStatement(node)) return
      node.body = node.body.filter((next) => {
        const call = expressionOf(next)
        if (!isOnApp(call)) return true
        const { name, args } = methodCall(call)!
        if (!args[0] || !askLibraries(source, (library) => library.isPlugin?.(args[0]!, source)))
          source.manual(
            next,
            `React has no \`app.${name}\`, so this is left out: use a provider or an import.`,
            'mounting',
            `app.${name}`,
          )
        return !(source.isChanged = true)
      })
    })
    const [app] = plugin.params
    if (
      !mentions(plugin.body, variableOf(app)) &&
      registrationsOf(source.project).some(({ path }) => path === source.path)
    )
      plugin.params =
        plugin.params.length > 1 ? [use(invent('_app')), ...plugin.params.slice(1)] : []
  }
}
