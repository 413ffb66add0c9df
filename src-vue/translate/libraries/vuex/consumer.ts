// Before: useStore(), this.$store, or the store's own import.
// After: one handle on the store for each component, hook or script, which reads through hooks where it can.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { throughHooks } from '../../3-transform/redux/hooks'
import { useStoreOutside } from '../../3-transform/redux/outside'
import { methodCall, rootOf, variablesIn } from '../../syntax/nodes'
import { declaratorOf, unexported, variablesOf } from '../../syntax/statements'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { findAll, rewrite } from '../../syntax/walk'
import { adopt, adoptAliases } from './adopt'
import { reachOf, type Reach } from './handles'
import { outlineOf } from './outline'
import { isStore, isUseStore, storeOf } from './store'

const reaches = new WeakMap<Unit, Reach>()

export function reachIn(unit: Unit): Reach {
  if (!reaches.has(unit))
    reaches.set(unit, reachOf(throughHooks(unit, 'Vuex'), outlineOf(unit.source.project)!))
  return reaches.get(unit)!
}

export const storesIn = (source: Source): Variable[] =>
  source.program.body
    .flatMap((node) => (t.isImportDeclaration(node) ? variablesOf(node) : []))
    .filter((variable) => isStore(variable, source))

/** Where a name is first used, for the notes about it. */
export function firstUse(variable: Variable, root: t.Node): t.Node {
  return findAll(root, (node) => variableOf(node) === variable)[0] ?? root
}

export function openUses(unit: Unit): void {
  const { source } = unit
  if (unit.isStore || !outlineOf(source.project)) return
  for (const variable of storesIn(source)) {
    adopt(use(variable), storeOf(reachIn(unit), firstUse(variable, unit.block)))
    source.unneeded.add(variable)
  }
  rewrite(unit.block, (node) => {
    if (!isUseStore(node, source)) return undefined
    for (const variable of variablesIn(node)) source.unneeded.add(variable)
    return use(storeOf(reachIn(unit), node))
  })
  adoptAliases(unit.block)
}

export function useOutside(source: Source): void {
  const { program, project } = source
  const outline = outlineOf(project)
  if (!outline) return
  const own = program.body
    .flatMap((node) => variablesOf(unexported(node) ?? node))
    .filter((variable) => variable.whole && isStore(variable, source))
  const stores = [...new Set([...storesIn(source), ...own, ...(formerStores.get(source) ?? [])])]
  // `app.use(store)` is left for the provider to replace.
  rewrite(program, (node, parent) => {
    const variable = stores.find((next) => next === variableOf(node))
    if (!variable || methodCall(parent)?.name !== 'use') return undefined
    source.unneeded.add(variable)
    return use(INSTALLED)
  })
  const aliases = new Set(stores)
  const isTaken = (node: t.Statement) =>
    !t.isImportDeclaration(node) && variablesIn(node).some((variable) => aliases.has(variable))
  for (const node of program.body)
    if (
      t.isVariableDeclaration(node) &&
      aliases.has(variableOf(rootOf(declaratorOf(node)!.init ?? node))!)
    )
      for (const variable of variablesOf(node)) aliases.add(variable)
  if (!program.body.some(isTaken)) return

  useStoreOutside(source, 'Vuex', isTaken, (unit, access) => {
    const reach = reachOf(access, outline)
    for (const variable of stores) {
      adopt(use(variable), storeOf(reach, firstUse(variable, unit.block)))
      source.unneeded.add(variable)
    }
    adoptAliases(unit.block)
    return []
  })
}

/** Holds the store's place in `app.use`. */
export const INSTALLED: Variable = { name: 'store' }

/** The name that the store had in the file that made it. */
export const formerStores = new WeakMap<Source, Variable[]>()
