import { fact, listFact } from '../../1-read/project/facts'
import type { Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import type { Type } from '../../syntax/type'
import type { Variable, Way } from '../../syntax/variable'

export type StoreMember =
  | { kind: 'value'; selector: string; setter?: string; type: Type; ways?: Way[]; viewOf?: string }
  | {
      kind: 'action'
      creator: string
      parameters: string[]
      isReducer: boolean
      /** A reducer takes one payload, so several parameters go in an object, unless `prepare` makes it. */
      isPrepared?: boolean
      /** The state that it changes before it first waits. */
      writes?: string[]
      isAsync?: boolean
      accumulates?: boolean
    }

/** What a Pinia store's members became. */
export interface StoreContract {
  members: Record<string, StoreMember>
  reset: string
}

export const stores = fact<StoreContract>('store')

/** The state that components assign to directly, and `$reset`. */
export const storeNeeds = listFact('store need')

/** `start` is the function that takes the place of its setup's statements. */
export const slices = listFact<{ id: string; path: string; name: string; start?: string }>('slice')

/** The components that start from a value, keyed by `<store> <member>`. */
export const startingReaders = listFact('starting reader')

/** The members that any other file reads. */
export const membersRead = listFact('member read')

/** The scripts that use a store outside a component. */
export const usedOutside = listFact('used outside')

export const pathOfStore = (project: Project): string =>
  project.freePath(
    `${project.home}store${project.extension}`,
    `${project.home}redux-store${project.extension}`,
  )

export const fromStore = (source: Source, name: string): Variable =>
  source.imports.value(source.specifierOf(pathOfStore(source.project)), name)
