// Before: defineStore(…, { persist: true }), and pinia.use(piniaPluginPersistedstate).
// After: what the slice needs to know to save itself, and no plugin.
import * as t from '@babel/types'
import { isScript } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import type { Persistence } from '../../3-transform/redux/persist'
import { bare, globalName, isCall, keyOf, methodCall, optionOf, textOf } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { rewrite, walk } from '../../syntax/walk'

const PLUGIN = /^pinia-plugin-persist(edstate)?$/

function isPersistPlugin(node: t.Node | undefined): boolean {
  // With options, it may change the key or the storage of every store.
  const plugin = isCall(node) && node.arguments.length === 0 ? node.callee : node
  return PLUGIN.test(variableOf(plugin)?.imported?.source ?? '')
}

export function dropPersistPlugin(source: Source): void {
  if (!source.project.files[source.path]!.includes('pinia-plugin-persist')) return
  const isInstalled = (node: t.Node | undefined) =>
    methodCall(node)?.name === 'use' && isPersistPlugin(methodCall(node)!.args[0])
  walk(source.program, (node) => {
    if (t.isProgram(node) || t.isBlockStatement(node))
      node.body = node.body.filter(
        (next) =>
          !isInstalled(expressionOf(next)) ||
          !t.isIdentifier(methodCall(expressionOf(next))!.object),
      )
  })
  rewrite(source.program, (node) => (isInstalled(node) ? methodCall(node)!.object : undefined))
  source.isChanged = true
}

function namesIn(list: t.Node | undefined): string[] | undefined {
  const names = t.isArrayExpression(list) ? list.elements.map(textOf) : [undefined]
  return names.every((name) => name !== undefined && !name.includes('.'))
    ? (names as string[])
    : undefined
}

/** Nothing, if the option asks for more than a key, a storage and whole fields. */
export function readPersistence(option: t.Node, id: t.Expression): Persistence | undefined {
  const strategies = optionOf(option, 'strategies')
  const list = strategies ?? bare(option)
  const [given, second] = t.isArrayExpression(list) ? list.elements : [list]
  const isKnown = (item: t.Node) =>
    /^(key|storage|pick|paths|omit|enabled|debug)$/.test(keyOf(item) ?? '')
  if (
    second ||
    !(
      t.isBooleanLiteral(given, { value: true }) ||
      (t.isObjectExpression(given) && given.properties.every(isKnown))
    )
  )
    return undefined

  const [picked, omitted] = [
    optionOf(given, 'pick') ?? optionOf(given, 'paths'),
    optionOf(given, 'omit'),
  ]
  // Only pinia-plugin-persist has `enabled`, and it starts from session storage.
  const storage =
    optionOf(given, 'storage') ?? (optionOf(option, 'enabled') && t.identifier('sessionStorage'))
  const key = optionOf(given, 'key') ?? id
  if (
    (picked && !namesIn(picked)) ||
    (omitted && !namesIn(omitted)) ||
    t.isFunction(key) ||
    (storage && !/^(local|session)Storage$/.test(globalName(storage) ?? ''))
  )
    return undefined
  return {
    key,
    storage: globalName(storage) === 'localStorage' ? undefined : storage,
    keeps: (field) =>
      (namesIn(picked)?.includes(field) ?? true) && !namesIn(omitted)?.includes(field),
  }
}

/** A whole app that never installs the plugin saved nothing. */
export const mayPersist = ({ main, files }: Project): boolean =>
  !main ||
  Object.entries(files).some(
    ([path, text]) => isScript(path) && text.includes('pinia-plugin-persist'),
  )
