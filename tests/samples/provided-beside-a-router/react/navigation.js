import { router } from './router'

/** Whether this is the address on show. */
export function isAt(path) {
  const { pathname, search } = router.state.location
  return pathname + search === (router.basename ?? '').replace(/\/$/, '') + path
}
