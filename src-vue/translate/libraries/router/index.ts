import { vueCall } from '../../1-read/vue-names'
import type { Library } from '../../3-transform/library'
import { linkTarget, routerView } from './elements'
import { asRoute, asRouter, routerReader } from './router'

/** Vue Router, as React Router. */
export const router: Library = {
  isCalledAnywhere: (call) => /^useRouter?$/.test(vueCall(call) ?? ''),
  instanceMember: (name, unit) =>
    name === '$route'
      ? asRoute({ name }, unit)
      : name === '$router'
        ? asRouter({ name }, unit)
        : undefined,
  reader: routerReader,
  target: linkTarget,
  element: routerView,
}
