import type * as t from '@babel/types'
import { fact, listFact } from '../../1-read/project/facts'
import type { Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { namedType } from '../../syntax/code'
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

/** The members that stand for all of a slice's state, for assigning several fields of it, and for resetting it. */
export const WHOLE = '$state'
export const PATCH = '$patch'
export const RESET = '$reset'

/** A slice, as other files know it. */
export interface SliceAddress {
  path: string
  key: string
}

/** What a store's members became. */
export interface StoreContract {
  members: Record<string, StoreMember>
  /** The Vue name that its notes are about. */
  term: string
}

export const stores = fact<StoreContract>('store')

/** The state that other files assign to, and what they ask of the whole. */
export const storeNeeds = listFact('store need')

/** `start` is the function that takes the place of its setup's statements. */
export const slices = listFact<{ id: string; path: string; name?: string; start?: string }>('slice')

/** The components that start from a value, keyed by `<store> <member>`. */
export const startingReaders = listFact('starting reader')

/** The members that any other file reads. */
export const membersRead = listFact('member read')

/** The scripts that use a store outside a component. */
export const usedOutside = listFact('used outside')

/** The files whose slices a file uses. */
export const slicesUsed = listFact('slice used')

/** The author's file that makes the store, if there was one store already. */
export const homeOfStore = fact<string>('home of store')

export const pathOfStore = (project: Project): string =>
  homeOfStore.get(project.facts, '') ??
  project.freePath(
    `${project.home}store${project.extension}`,
    `${project.home}redux-store${project.extension}`,
  )

export const fromStore = (source: Source, name: string): Variable =>
  source.exported(pathOfStore(source.project), name)

export const storeType = (
  source: Source,
  name: 'RootState' | 'AppDispatch' | 'AppStore',
): t.TSType =>
  source.path === pathOfStore(source.project)
    ? namedType(name)
    : source.imports.type(source.specifierOf(pathOfStore(source.project)), name)
