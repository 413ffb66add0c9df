import { makerOf } from '../../1-read/project/project'
import { vueCall } from '../../1-read/vue-names'
import type { Library } from '../../3-transform/library'
import { throughHooks } from '../../3-transform/redux/hooks'
import { declarePersistence } from '../../3-transform/redux/persist'
import { variableOf } from '../../syntax/variable'
import { storeCalled, storeReader, useStoresOutside } from './consumer'
import { dropInstance, isPinia } from './instance'
import { mapStore } from './map-helpers'
import { dropPersistPlugin } from './persist'
import { destructureRefs } from './spellings'
import { translateStores } from './stores'

/** Pinia's stores, as Redux Toolkit's slices. */
export const pinia: Library = {
  isCalledAnywhere: (call, source) =>
    /^use/.test(variableOf(call.callee)?.name ?? '') && storeCalled(call, source) !== undefined,
  open: destructureRefs,
  spreadMembers: mapStore,
  reader: (unit) => storeReader(throughHooks(unit, 'storeToRefs')),
  prepare: dropPersistPlugin,
  module(source) {
    translateStores(source)
    dropInstance(source)
  },
  outside: useStoresOutside,
  files: (project) => [declarePersistence(project)],
  flagImport(variable, place, source) {
    if (isPinia(variable, source)) {
      source.manual(
        place,
        `\`${variable.name}\` was Pinia itself, so it is a stand-in: use Redux’s \`store\`.`,
        'pinia-and-redux',
        'createPinia',
      )
      variable.imported = { source: 'pinia', name: variable.name }
      return true
    }
    if (makerOf(source.declared(variable)) !== 'defineStore') return false
    source.manual(
      place,
      `\`${variable.name}\` is a slice now, which cannot be handed on: use its selectors and actions.`,
      'pinia-and-redux',
      'defineStore',
    )
    return true
  },

  isPlugin: (node, source) => vueCall(node) === 'createPinia' || isPinia(variableOf(node), source),
}
