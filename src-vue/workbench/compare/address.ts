import type { Router } from 'vue-router'
import { filterOfHash, hashOfFilter, type Address } from '../../../shared/tasks/browser/url'

/** The filter's place in the URL, by way of the router. */
export function routerAddress(router: Router): Address {
  return {
    read: () => filterOfHash(router.currentRoute.value.path),
    write: (filter) =>
      void router.push({
        path: hashOfFilter(filter).slice(1),
        query: router.currentRoute.value.query,
      }),
    onChange: (listener) => router.afterEach(listener),
  }
}
