import { listen, stopAll, type Stop } from '../../helpers/emitter'
import { filterChanged } from '../actions'
import type { StoreHandle } from '../handle'
import { FILTERS } from '../labels'
import type { Filter } from '../state'
import { finishEdit } from './edits'

export interface Address {
  /** The filter that the URL names, or undefined while it names some other view. */
  read(): Filter | undefined
  write(filter: Filter): void
  onChange(listener: () => void): Stop
}

/** Takes a hash, or a router's path. */
export function filterOfHash(hash: string): Filter | undefined {
  const path = hash.replace(/^#?\/?|\/?(\?.*)?$/g, '')
  return FILTERS.find(({ href }) => href === `#/${path}`)?.filter
}

export function hashOfFilter(filter: Filter): string {
  return FILTERS.find((entry) => entry.filter === filter)!.href
}

/** For a page with no router. */
export const hashAddress: Address = {
  read: () => filterOfHash(location.hash) ?? 'all',
  write: (filter) => history.pushState(null, '', hashOfFilter(filter)),
  onChange: (listener) => listen(window, 'hashchange', listener),
}

/** Puts the filter in the URL, and follows the URL when Back or a bookmark changes it. */
export function syncFilterWithUrl(stores: readonly StoreHandle[], address: Address): Stop {
  let lastChosen = address.read()
  return stopAll(
    ...stores.map((store) =>
      store.onAction((action) => {
        if (action.type !== 'view/filterChanged' || action.payload.filter === lastChosen) return
        lastChosen = action.payload.filter
        address.write(lastChosen)
      }),
    ),
    address.onChange(() => {
      const filter = address.read()
      if (!filter || filter === lastChosen) return
      lastChosen = filter
      // The new filter may hide the row, and what was typed there would go with it.
      finishEdit()
      for (const store of stores) {
        if (store.getState().filter !== filter) store.dispatch(filterChanged(filter))
      }
    }),
  )
}
