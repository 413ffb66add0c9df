import * as t from '@babel/types'
import { makerOf } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { vueCall, vueName } from '../../1-read/vue-names'
import type { Library } from '../../3-transform/library'
import { declaratorOf, unexported } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { storeReader } from './consumer'
import { mapStore } from './map-helpers'
import { storeCalled } from './members'
import { useStoresOutside } from './outside'
import { declareStore, hasStores, withProvider, wrapInProvider } from './provider'
import { translateStore } from './slice'

function translateStores(source: Source): void {
  const { program } = source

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

/** Pinia's stores, as Redux Toolkit's slices. */
export const pinia: Library = {
  isCalledAnywhere: (call, source) =>
    /^use/.test(variableOf(call.callee)?.name ?? '') && storeCalled(call, source) !== undefined,
  spreadMembers: mapStore,
  reader: (unit) => storeReader(unit),
  module: translateStores,
  outside: useStoresOutside,
  flagImport(variable, place, source) {
    if (makerOf(source.declared(variable)) !== 'defineStore') return false
    source.manual(
      place,
      `\`${variable.name}\` is a slice now, which cannot be handed on: use its selectors and actions.`,
      'pinia-and-redux',
      'defineStore',
    )
    return true
  },
  dependencies: { '@reduxjs/toolkit': '^2.11.0', 'react-redux': '^9.2.0' },
  isPlugin: (node, source) =>
    vueCall(node) === 'createPinia' || makerOf(source.declared(variableOf(node))) === 'createPinia',
  wrapApp: (markup, source) => (hasStores(source.project) ? withProvider(markup, source) : markup),
  wrapRoot: wrapInProvider,
  file: declareStore,
}
