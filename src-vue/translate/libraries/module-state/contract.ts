import { fact, listFact } from '../../1-read/project/facts'
import type { Source } from '../../1-read/project/source'
import type { Type } from '../../syntax/type'
import type { Variable, Way } from '../../syntax/variable'
import { bundledIn } from './bundles'

export type SharedName =
  /** `key` is its name in the store. */
  | { kind: 'state'; key: string; isRef: boolean; type: Type; ways: Way[] }
  | { kind: 'computed'; selector: string; type: Type; viewOf?: string }
  /** A `reactive` object, whose fields and methods are shared under `<object>.<field>`. */
  | { kind: 'object' }
  | { kind: 'function'; name: string; writes: boolean; isReader: boolean; accumulates: boolean }

/** What a module's reactive state became. */
export interface ModuleStore {
  hook: string
  names: Record<string, SharedName>
}

export const moduleStores = fact<ModuleStore>('module store')

/** The `reactive` objects that another file uses whole, so that their fields must stay together. */
export const usedWhole = listFact('used whole')

/** The variables of a file that has a store, with their names in it. */
export const ownNames = new WeakMap<Source, Map<Variable, string>>()

export interface Shared {
  path: string
  name: string
  store: ModuleStore
}

/** The store that a variable belongs to, whether it is imported or declared here. */
export function sharedBy(variable: Variable, source: Source): Shared | undefined {
  const own = ownNames.get(source)?.get(variable)
  const found = own
    ? { path: source.path, name: own }
    : variable.imported && source.declared(variable)
  const store =
    found && !found.path.endsWith('.vue')
      ? moduleStores.get(source.project.facts, found.path)
      : undefined
  return found && store && Object.hasOwn(store.names, found.name)
    ? { path: found.path, name: found.name, store }
    : undefined
}

/** An imported object that holds some of a store's values, with the name of each. */
export function bundleOf(variable: Variable, source: Source) {
  const found = variable.imported && source.declared(variable)
  const keys = found && bundledIn(found, source.project)
  const store = keys?.size ? moduleStores.get(source.project.facts, found!.path) : undefined
  return store && { path: found!.path, store, keys: keys! }
}
