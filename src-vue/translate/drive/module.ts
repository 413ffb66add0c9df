import * as t from '@babel/types'
import { stemOf } from '../1-read/project/paths'
import { vueCall, vueName, type Source } from '../1-read/project/source'
import { declaratorOf } from '../1-read/unit'
import { settleImports } from '../3-transform/module/imports'
import { translateMain } from '../3-transform/module/main'
import { isHookCall } from '../3-transform/setup/setup-effects'
import { translateHook } from '../3-transform/sharing/composable'
import { gatherModuleState, isModuleState } from '../libraries/pinia/module-state'
import { translateStore } from '../libraries/pinia/slice'
import { isHookName } from '../syntax/names'
import { bare, globalName, isCall, isCallback } from '../syntax/nodes'
import { parseProgram } from '../syntax/parse'
import { variableOf } from '../syntax/variable'
import { contains, containsOwn, walk } from '../syntax/walk'

const unexported = (node: t.Statement): t.Node | null | undefined =>
  t.isExportNamedDeclaration(node) || t.isExportDefaultDeclaration(node) ? node.declaration : node

/** Each top-level function named as a composable. */
export function translateHooks(source: Source): void {
  for (const node of [...source.program.body].map(unexported)) {
    const { id, init } = declaratorOf(node ?? undefined) ?? {}
    const target = t.isFunction(node)
      ? node
      : isCallback(bare(init))
        ? (bare(init) as t.Function)
        : undefined
    const named = t.isFunctionDeclaration(node) ? node.id : id
    const name = t.isIdentifier(named) ? named.name : 'default'
    if (
      !target ||
      !isHookName(name === 'default' && !source.path.endsWith('.vue') ? stemOf(source.path) : name)
    )
      continue
    const readsSlice = (next: t.Node) => {
      const found = variableOf(next)?.imported && source.declared(variableOf(next))
      return found && isModuleState(source, found.path, found.name)
    }
    if (
      contains(target, vueName) ||
      contains(target, readsSlice) ||
      containsOwn(target.body, isHookCall)
    )
      translateHook(source, name, target)
  }
}

const NUXT =
  /^(\$fetch|navigateTo|abortNavigation|createError|showError|clearError|refreshNuxtData|queryContent|define(Nuxt\w+|PageMeta|OgImage\w*|I18n\w+))$/

export function finishModule(source: Source): void {
  walk(source.program, (node) => {
    const name = isCall(node) ? globalName(node.callee) : undefined
    if (
      name &&
      (NUXT.test(name) || (isHookName(name) && !source.notes.some((note) => note.name === name)))
    )
      source.manual(
        node,
        `\`${name}\` is provided by Nuxt or a plugin, and React has no such global.`,
        undefined,
        name,
      )
  })
  settleImports(source)
}

/** A script: its stores, composables and mounting. */
export function translateModule(source: Source): void {
  const { program, path, project } = source
  source.load(parseProgram(project.files[path]!, 1, path.endsWith('x')).body)
  gatherModuleState(source)
  for (const node of [...program.body]) {
    const { id, init } = declaratorOf(unexported(node) ?? undefined) ?? {}
    const replacement =
      t.isIdentifier(id) &&
      vueCall(init) === 'defineStore' &&
      translateStore(source, id.name, init as t.CallExpression)
    if (!replacement) continue
    program.body.splice(program.body.indexOf(node), 1, ...replacement)
    // Redux keeps its state across a hot update without help.
    program.body = program.body.filter(
      (next) => !contains(next, (inner) => vueName(inner) === 'acceptHMRUpdate'),
    )
    source.isChanged = true
  }
  translateHooks(source)
  if (path === project.main) translateMain(source)

  const usesModuleState = (node: t.Node) => {
    const found = t.isImportSpecifier(node) ? source.declared(variableOf(node.local)) : undefined
    return found && isModuleState(source, found.path, found.name)
  }
  const isAboutVue =
    source.isChanged ||
    program.body.some(
      (node) => t.isImportDeclaration(node) && /vue|pinia|nuxt/.test(node.source.value),
    ) ||
    contains(
      program,
      (node) =>
        vueCall(node) ||
        isHookCall(node) ||
        usesModuleState(node) ||
        (t.isStringLiteral(node) && node.value.endsWith('.vue')),
    )
  if (isAboutVue) finishModule(source)
  source.isChanged ||= source.notes.length > 0
}
