// Before: auth.token, or auth.logOut(), in a guard or an interceptor.
// After: selectToken(store.getState()), and store.dispatch(logOut()).
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { surveyOf } from '../../2-analyse/survey'
import { expression } from '../../syntax/code'
import { use, type Variable } from '../../syntax/variable'
import { copyOnWrite } from '../mutations/copy-on-write'
import { normalizeWrites } from '../mutations/normalize'
import { readDeclarations, type Reader } from '../setup/declarations'
import { flagEscapedRefs } from '../setup/escaped-refs'
import { unwrap } from '../setup/unwrap'
import { asOneUnit, rewriteAccess } from '../sharing/outside'
import { fromStore, usedOutside } from './contract'
import { dispatchActions, type Dispatcher } from './dispatch'
import type { Access } from './members'
import { asSubscription } from './start'

/** Rewrites the statements that `isTaken` picks. `open` makes the store's names into bundles. */
export function useStoreOutside(
  source: Source,
  term: string,
  isTaken: (node: t.Statement) => boolean,
  open: (unit: Unit, access: Access) => Reader[],
): void {
  usedOutside.add(source.project.facts, '', source.path)
  asOneUnit(source, isTaken, (unit) => {
    const store = fromStore(source, 'store')
    const selectors = new Map<Variable, Variable>()
    const actions = new Map<Variable | undefined, Dispatcher>()
    const state = () => expression`${store}.getState()`
    const readers = open(unit, {
      source,
      dispatch: () => expression`${store}.dispatch`,
      state,
      store: () => use(store),
      select: (variable, selector) => selectors.set(variable, selector),
      defer: (action, toCall, parameters) => actions.set(action, { toCall, parameters }),
    })
    readDeclarations(unit, readers)
    unwrap(unit.block, 'script')
    const survey = surveyOf(unit)
    unit.body = unit.body.flatMap((node) => asSubscription(node, store, unit, survey))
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
      term,
    )
  })
}
