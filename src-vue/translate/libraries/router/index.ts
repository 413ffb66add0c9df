import { vueCall, vueFunction } from '../../1-read/vue-names'
import type { Library } from '../../3-transform/library'
import { statement } from '../../syntax/code'
import { attributeOf, element, tagFor } from '../../syntax/jsx'
import { prefixed } from '../../syntax/names'
import { variablesIn } from '../../syntax/nodes'
import { use, variableOf } from '../../syntax/variable'
import { routerIn } from './destination'
import { anchorOf, linkTarget, routerView } from './elements'
import { enterAtMount } from './enter'
import { translateComponentGuards } from './guards'
import { declareHelpers } from './helpers'
import { declareKeptOutlet, keptOutlet } from './kept-outlet'
import {
  describeImportedTable,
  prepareRouterUses,
  translateRouterCalls,
  translateRouterModule,
} from './module'
import { asRoute, asRouter, routerReader } from './router'
import { isRouter, tableOf } from './table'

/** Vue Router, as React Router. */
export const router: Library = {
  dependencies: { 'react-router': '^7.18.0' },
  prepare: prepareRouterUses,
  isCalledAnywhere: (call) => /^useRouter?$/.test(vueCall(call) ?? ''),
  instanceMember: (name, unit) =>
    name === '$route'
      ? asRoute({ name }, unit)
      : name === '$router'
        ? asRouter({ name }, unit)
        : undefined,
  option(key, value, instance, source) {
    if (key === 'beforeRouteEnter') return enterAtMount(value, instance, source)
    return /^beforeRoute(Leave|Update)$/.test(key)
      ? [statement`${vueFunction(prefixed('on', key))}(${value})`]
      : undefined
  },
  reader: routerReader,
  statements(unit) {
    translateRouterCalls(unit.source)
    describeImportedTable(unit)
    translateComponentGuards(unit)
  },
  target: linkTarget,
  rootOf: anchorOf,
  element: (node, context, edges) => keptOutlet(node, context) ?? routerView(node, context, edges),
  module: translateRouterModule,
  isPlugin: (node, source) => isRouter(variableOf(node), source),
  wrapApp(markup, source) {
    const table = tableOf(source.project)
    if (!table || !source.project.importedFrom(source.path).has(table.file)) return markup
    const own = variablesIn(source.program).find((variable) => isRouter(variable, source))
    return element(
      tagFor(source.imports.value('react-router', 'RouterProvider')),
      [attributeOf('router', use(own ?? routerIn(source)))],
      [],
    )
  },
  files: (project) => [declareHelpers(project), declareKeptOutlet(project)],
}
