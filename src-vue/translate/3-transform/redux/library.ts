import type { Library } from '../library'
import { declareStore, hasStores, withProvider, wrapInProvider } from './provider'

/** The store that the slices of Pinia and Vuex both go into. */
export const redux: Library = {
  dependencies: { '@reduxjs/toolkit': '^2.11.0', 'react-redux': '^9.2.0' },
  wrapApp: (markup, source) => (hasStores(source.project) ? withProvider(markup, source) : markup),
  wrapRoot: wrapInProvider,
  files: (project) => [declareStore(project)],
}
