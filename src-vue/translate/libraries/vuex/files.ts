// Before: the files of a Vuex store.
// After: a slice in each module's file, the Redux store where Vuex's was made, and no file for a part.
import * as t from '@babel/types'
import type { Declared } from '../../1-read/project/project'
import { Source } from '../../1-read/project/source'
import { finishModule } from '../../3-transform/module/globals'
import { storeStatements } from '../../3-transform/redux/provider'
import { bare, isCall, isMember, keyOf, mentions, methodCall } from '../../syntax/nodes'
import { unexported, variablesOf } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'
import { at, contains, inherit, walk } from '../../syntax/walk'
import { formerStores } from './consumer'
import { gatherFrom, isReplaced, leaving, neededFrom, pathOf } from './gather'
import { nameIn } from './handles'
import { sliceFor } from './open'
import { creationIn, isCreateStore, outlineOf, type Module, type Outline } from './outline'

const filesOf = ({ origin, state, getters, mutations, actions }: Module): string[] =>
  [origin, state, ...getters.values(), ...mutations.values(), ...actions.values()].flatMap(
    (part) => part?.path ?? [],
  )

/** Removes what held the parts, and whatever only passed it on. One that the slices still use stays. */
function dropReplaced(source: Source, replaced: t.Statement[], outline: Outline): void {
  const { program, project } = source
  const staying = new Set(program.body.filter((node) => !replaced.includes(node)))
  const gone = replaced.flatMap((node) => variablesOf(unexported(node) ?? node))
  const isGone = (node: t.Node) =>
    gone.includes(variableOf(node)!) ||
    (variableOf(node)?.imported && isPart(source.declared(variableOf(node)), outline))
  for (const node of staying) {
    if (t.isExportDefaultDeclaration(node) && isGone(bare(node.declaration))) staying.delete(node)
    if (!t.isExportNamedDeclaration(node) || node.specifiers.length === 0) continue
    const from = node.source && project.resolve(node.source.value, source.path)
    node.specifiers = node.specifiers.filter(
      (item) =>
        !t.isExportSpecifier(item) ||
        !(from ? isPart(project.findDeclared(from, item.local.name), outline) : isGone(item.local)),
    )
    if (node.specifiers.length === 0) staying.delete(node)
  }
  for (const node of staying)
    for (const other of t.isImportDeclaration(node) ? [] : replaced)
      if (
        !contains(other, isCreateStore) &&
        variablesOf(unexported(other) ?? other).some((variable) => mentions(node, variable))
      )
        staying.add(other)
  program.body = program.body.filter((node) => staying.has(node))
  // Such as `const debug`, which only a setting used.
  const isUsed = (variable: Variable, holder: t.Node) =>
    program.body.some((node) => node !== holder && mentions(node, variable))
  program.body = program.body.filter(
    (node) =>
      !t.isVariableDeclaration(node) ||
      contains(node, isCall) ||
      variablesOf(node).some((variable) => isUsed(variable, node)),
  )
  for (const node of program.body.filter((next) => t.isImportDeclaration(next)))
    for (const variable of variablesOf(node)) source.unneeded.add(variable)
  source.isChanged = true
}

export const isPart = (found: Declared | undefined, { replaced }: Outline): boolean =>
  found?.node !== undefined && replaced.some(({ node }) => node === found.node)

/** The author's `RootState` gives way to the one that the Redux store has. */
function dropRootType(source: Source, isHome: boolean): void {
  const { program } = source
  const isRootType = (node: t.Node | null | undefined) =>
    (t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node)) &&
    node.id.name === 'RootState'
  if (isHome) program.body = program.body.filter((node) => !isRootType(unexported(node)))
  program.body = program.body.filter((node) => {
    if (!t.isImportDeclaration(node) || node.specifiers.length === 0) return true
    node.specifiers = node.specifiers.filter(({ local }) => local.name !== 'RootState')
    return node.specifiers.length > 0
  })
}

function translateModules(source: Source, outline: Outline): void {
  const { program, path } = source
  const modules = outline.modules.filter((module) => module.path === path)
  const isHome = path === outline.home
  const paths = [
    ...modules.flatMap(filesOf),
    ...(isHome ? [outline.origin, ...outline.plugins].map((part) => part.path) : []),
  ]
  for (const other of new Set(paths)) if (other !== path) gatherFrom(other, source, outline)
  markChains(source)

  const replaced = program.body.filter((node) => isReplaced(node, pathOf(node, source), outline))
  const creation = isHome ? replaced.find((node) => contains(node, isCreateStore)) : undefined
  const slices = modules.toReversed().flatMap((module) => sliceFor(module, source, outline))
  const last = creation ?? replaced.findLast((node) => pathOf(node, source) === path)
  const position = last ? program.body.indexOf(last) + 1 : program.body.length
  program.body.splice(
    position,
    0,
    ...slices,
    ...(creation ? storeStatements(source).map((node) => at(node, creation)) : []),
  )
  if (creation) formerStores.set(source, variablesOf(unexported(creation) ?? creation))
  dropReplaced(source, replaced, outline)
  dropRootType(source, isHome)
}

/** What is left of a file that held parts of a module. */
function leaveRest(source: Source, outline: Outline): void {
  const { program, path } = source
  const moved = leaving(program.body, path, outline)
  const needed = neededFrom(program.body, moved)
  const creation = moved.find((node) => contains(node, isCreateStore))
  if (creation) formerStores.set(source, variablesOf(unexported(creation) ?? creation))
  program.body = program.body.map((node) =>
    needed.includes(node) && !t.isExportDeclaration(node)
      ? inherit(t.exportNamedDeclaration(node as t.Declaration), node)
      : node,
  )
  dropReplaced(source, moved, outline)
  source.isSpent = program.body.every((node) => t.isImportDeclaration(node))
}

export function translateStoreFile(source: Source): void {
  const { project, path } = source
  const outline = outlineOf(project)
  if (!outline) {
    const creation = creationIn(project)
    if (creation?.path === path)
      source.manual(
        creation.node,
        'This store is not translated, as some of its modules are only known when it runs: write each one’s state, getters, mutations and actions as plain objects.',
        'pinia-and-redux',
        'Vuex',
      )
    return
  }
  // No component may import the main file, so a store that was made there gets a file of its own.
  if (path === outline.origin.path && path !== outline.home) {
    const home = new Source(project, outline.home)
    translateModules(home, outline)
    finishModule(home)
    source.extras.push(home)
  }
  const isBarrel = project
    .outline(path)
    .some(
      (node) =>
        t.isExportNamedDeclaration(node) &&
        node.specifiers.some(
          ({ exported }) =>
            t.isIdentifier(exported) && isPart(project.findDeclared(path, exported.name), outline),
        ),
    )
  if (outline.modules.some((module) => module.path === path)) translateModules(source, outline)
  else if (
    isBarrel ||
    path === outline.origin.path ||
    outline.replaced.some((part) => part.path === path)
  )
    leaveRest(source, outline)
}

/** Marks each call whose result must be a promise, and writes out the constant in `getters[NAME]`. */
export function markChains(source: Source): void {
  walk(source.program, (node) => {
    const { object, name = '' } = methodCall(node) ?? {}
    if (isCall(object) && /^(then|catch|finally)$/.test(name))
      object.extra = { ...object.extra, isChained: true }
    const owner =
      isMember(node) && node.computed
        ? (keyOf(node.object) ?? variableOf(node.object)?.name)
        : undefined
    const key =
      isMember(node) && /^(root)?getters$/i.test(owner ?? '') && nameIn(node.property, source)
    if (key) Object.assign(node, { property: t.stringLiteral(key) })
  })
}
