import { isScript } from '../../1-read/project/paths'
import type { Library } from '../../3-transform/library'
import { homeOfStore } from '../../3-transform/redux/contract'
import { expression } from '../../syntax/code'
import { variableOf } from '../../syntax/variable'
import { INSTALLED, openUses, reachIn, useOutside } from './consumer'
import { replaceImportedParts, spellOutReplaceState, standInForPart } from './direct-calls'
import { markChains, translateStoreFile } from './files'
import { mapMembers, spellOutHelpers, spellOutNamespaces } from './map-helpers'
import { outlineOf } from './outline'
import { isStore, storeOf } from './store'

/** A Vuex store, as Redux Toolkit's slices. */
export const vuex: Library = {
  prepare(source) {
    const outline = outlineOf(source.project)
    if (!outline) return
    homeOfStore.set(source.project.facts, '', outline.home)
    spellOutNamespaces(source)
    spellOutReplaceState(source)
    if (isScript(source.path)) spellOutHelpers(source)
    replaceImportedParts(source, outline)
    markChains(source)
  },
  instanceMember: (name, unit) =>
    name === '$store' && outlineOf(unit.source.project)
      ? storeOf(reachIn(unit), unit.node)
      : undefined,
  mixinMember: (name, source) =>
    name === '$store' && outlineOf(source.project)
      ? expression`${source.imports.value('vuex', 'useStore')}()`
      : undefined,
  spreadMembers: mapMembers,
  open: openUses,
  needsHook: isStore,
  module: translateStoreFile,
  outside: useOutside,
  isPlugin: (node) => variableOf(node) === INSTALLED,
  flagImport: standInForPart,
}
