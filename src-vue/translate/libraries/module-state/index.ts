import type { Library } from '../../3-transform/library'
import { connectOutside, sharedReader } from './consumer'
import { bundleOf, sharedBy } from './contract'
import { importInjections } from './injections'
import { declareModuleStore } from './store'

/** Reactive state at the top of a module, as a Zustand store. */
export const moduleState: Library = {
  dependencies: { zustand: '^5.0.0' },
  prepare: importInjections,
  module: declareModuleStore,
  reader: sharedReader,
  needsHook: (variable, source) => {
    const found = sharedBy(variable, source)
    const shared = found?.store.names[found.name]
    return shared
      ? shared.kind !== 'function' || shared.isReader
      : bundleOf(variable, source) !== undefined
  },
  outside: connectOutside,
}
