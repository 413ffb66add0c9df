import type * as t from '@babel/types'
import { bare, isCall } from '../syntax/nodes'
import { variableOf, type Variable } from '../syntax/variable'

/** Compiler macros, and what Nuxt and auto-import plugins leave out of the imports. */
export const IMPLICIT =
  /^(define(Props|Emits|Model|Expose|Options|Slots|Component|AsyncComponent|Store)|withDefaults|(shallow)?([rR]ef|[rR]eactive)|computed|readonly|watch(Effect|PostEffect)?|on(Before)?(Mount|Unmount|Update)(ed|d)?|on(Activated|Deactivated|ErrorCaptured|BeforeRoute(Leave|Update))|create(App|Pinia|Router|Web(Hash)?History)|acceptHMRUpdate|getCurrentInstance|map(State|WritableState|Stores)|onWatcherCleanup|onScopeDispose|provide|inject|nextTick|to(Refs?|Value|Raw)|unref|markRaw|storeToRefs|use(Attrs|Slots|TemplateRef|Id|Route|Router))$/

export const isVuePackage = (source: string): boolean =>
  /^(vue|pinia|vue-router|@vue\/(reactivity|runtime-\w+)|#imports|#app)$/.test(source)

/** The name of the Vue, Pinia or Router export that a node refers to. */
export function vueName(node: t.Node | null | undefined): string | undefined {
  const imported = variableOf(node)?.imported
  return imported && isVuePackage(imported.source) ? imported.name : undefined
}

/** The name of the Vue function that a node calls. */
export function vueCall(node: t.Node | null | undefined): string | undefined {
  const call = bare(node)
  return isCall(call) ? vueName(call.callee) : undefined
}

export const vueFunction = (name: string): Variable => ({ name, imported: { source: 'vue', name } })
