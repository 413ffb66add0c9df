// Before: const auth = useAuthStore() in a guard or an interceptor, and auth.token
// After: selectToken(store.getState()), and store.dispatch for its actions.
import * as t from '@babel/types'
import { liftHookCalls } from '../../1-read/lift-hooks'
import type { Source } from '../../1-read/project/source'
import { copyOnWrite } from '../../3-transform/mutations/copy-on-write'
import { normalizeWrites } from '../../3-transform/mutations/normalize'
import { readDeclarations } from '../../3-transform/setup/declarations'
import { flagEscapedRefs } from '../../3-transform/setup/escaped-refs'
import { unwrap } from '../../3-transform/setup/unwrap'
import { asOneUnit, rewriteAccess } from '../../3-transform/sharing/outside'
import { expression } from '../../syntax/code'
import { isHookName } from '../../syntax/names'
import { isCall } from '../../syntax/nodes'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { storeReader } from './consumer'
import { fromStore, usedOutside } from './contract'
import { dispatchActions, type Dispatcher } from './dispatch'
import { storeCalled } from './members'

export function useStoresOutside(source: Source): void {
  const isStoreCall = (node: t.Node) =>
    isCall(node) && isHookName(variableOf(node.callee)?.name) && storeCalled(node, source)
  const { body } = source.program
  if (!body.some((node) => contains(node, isStoreCall))) return
  usedOutside.add(source.project.facts, '', source.path)
  const held = body
    .filter((node) => isStoreCall(declaratorOf(node)?.init ?? node))
    .flatMap(variablesOf)
  const isTaken = (node: t.Statement) =>
    contains(node, (next) => isStoreCall(next) || held.includes(variableOf(next)!))

  asOneUnit(source, isTaken, (unit) => {
    const store = fromStore(source, 'store')
    const selectors = new Map<Variable, Variable>()
    const actions = new Map<Variable | undefined, Dispatcher>()
    const state = () => expression`${store}.getState()`
    liftHookCalls(unit)
    const reader = storeReader(unit, {
      source,
      dispatch: () => expression`${store}.dispatch`,
      state,
      select: (variable, selector) => selectors.set(variable, selector),
      defer: (action, toCall, parameters) => actions.set(action, { toCall, parameters }),
    })
    readDeclarations(unit, [reader])
    unwrap(unit.block, 'script')
    flagEscapedRefs(unit)
    normalizeWrites(unit)
    copyOnWrite(unit)
    rewriteAccess(unit.block, {
      read: (variable) =>
        selectors.has(variable) ? expression`${selectors.get(variable)!}(${state()})` : undefined,
      write: (variable, node) =>
        selectors.has(variable) ? variable.writer?.(node)?.(node.right) : undefined,
    })
    dispatchActions(unit.block, actions, source.isTyped)
    source.explain(
      unit.body.find((node) => !t.isDebuggerStatement(node)) ?? 1,
      'Outside a component there are no hooks, so this reads and dispatches on the store itself.',
      'pinia-and-redux',
      'defineStore',
    )
  })
}
