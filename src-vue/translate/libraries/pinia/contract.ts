import { fact, listFact } from '../../1-read/project/facts'
import type { Project } from '../../1-read/project/project'
import type { Type } from '../../syntax/type'

export type StoreMember =
  | { kind: 'value'; selector: string; setter?: string; type: Type }
  /** A reducer takes one payload, so several `parameters` go in an object. */
  | { kind: 'action'; creator: string; parameters: string[]; isReducer: boolean }

/** What a Pinia store's members became. */
export interface StoreContract {
  members: Record<string, StoreMember>
  reset: string
}

export const stores = fact<StoreContract>('store')

/** The state that components assign to directly, and `$reset`. */
export const storeNeeds = listFact('store need')

export const slices = listFact<{ id: string; path: string; name: string }>('slice')

export const pathOfStore = (project: Project): string =>
  project.freePath(`${project.home}store.ts`, `${project.home}redux-store.ts`)
