import * as t from '@babel/types'
import { makerOf } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { vueCall, vueName } from '../../1-read/vue-names'
import type { Library } from '../../3-transform/library'
import { declaratorOf, unexported } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { declareStore, hasStores, storeReader, withProvider, wrapInProvider } from './consumer'
import { mapStore } from './map-helpers'
import { storeCalled } from './members'
import { gatherModuleState, isModuleState } from './module-state'
import { translateStore } from './slice'

function translateStores(source: Source): void {
  const { program } = source
  gatherModuleState(source)
  for (const node of [...program.body]) {
    const { id, init } = declaratorOf(unexported(node) ?? undefined) ?? {}
    const replacement =
      t.isIdentifier(id) &&
      vueCall(init) === 'defineStore' &&
      translateStore(source, id.name, init as t.CallExpression)
    if (!replacement) continue
    program.body.splice(program.body.indexOf(node), 1, ...replacement)
    // Redux keeps its state across a hot update without help.
    program.body = program.body.filter(
      (next) => !contains(next, (inner) => vueName(inner) === 'acceptHMRUpdate'),
    )
    source.isChanged = true
  }
}

function needsHook(variable: Variable, source: Source): boolean {
  const found = variable.imported && source.declared(variable)
  return found !== undefined && isModuleState(source, found.path, found.name)
}

function flagImport(variable: Variable, place: t.Node, source: Source): boolean {
  const { name } = variable.imported!
  const label = name === 'default' || name === '*' ? variable.name : name
  if (needsHook(variable, source))
    source.manual(
      place,
      `\`${label}\` is in a slice now: outside a component, use \`store.getState()\` and \`store.dispatch\`.`,
      'pinia-and-redux',
      'reactive',
    )
  else if (makerOf(source.declared(variable)) === 'defineStore')
    source.manual(
      place,
      `\`${label}\` is a slice now: outside a component’s top level, use \`store.getState()\` and \`store.dispatch\`.`,
      'pinia-and-redux',
      'defineStore',
    )
  else return false
  return true
}

/** Pinia's stores, and a module's reactive state, as Redux Toolkit's slices. */
export const pinia: Library = {
  isCalledAnywhere: (call, source) =>
    /^use/.test(variableOf(call.callee)?.name ?? '') && storeCalled(call, source) !== undefined,
  spreadMembers: mapStore,
  reader: (unit) => storeReader(unit),
  module: translateStores,
  needsHook,
  flagImport,
  isPlugin: (node) => vueCall(node) === 'createPinia',
  wrapApp: (markup, source) => (hasStores(source.project) ? withProvider(markup, source) : markup),
  wrapRoot: wrapInProvider,
  file: declareStore,
}
