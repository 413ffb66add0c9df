// Before: watchers that wait for a change.
// After: each in the plainest form that no user could tell apart. What is left compares with its previous value.
import type * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { changesState } from '../../2-analyse/footprint'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { globalName, rootOf } from '../../syntax/nodes'
import { isPure, mutationAt } from '../../syntax/purity'
import { isReactive, variableOf } from '../../syntax/variable'
import { resetByKey } from './by-key'
import { runAtMountIfUnseen } from './harmless'
import { moveIntoHandlers } from './into-handlers'

export function chooseWatcherForms(unit: Unit): void {
  for (const effect of unit.effects.filter(
    ({ kind, isImmediate }) => kind === 'watch' && !isImmediate,
  )) {
    const survey = surveyOf(unit)
    const { tree } = survey
    const nodes = reach(effect.callback, tree, 'now')
    const isSetting = (node: t.Node) =>
      isReactive(variableOf(rootOf(mutationAt(node)?.target ?? unit.node)))
    const setsState = changesState(effect.callback, unit, survey, 'now')
    const logs = nodes.some((node) => globalName(node) === 'console')
    // Keeping the page or the storage in step is what an effect is for.
    if (!setsState && !logs && runAtMountIfUnseen(effect, unit, tree)) continue
    if (moveIntoHandlers(effect, unit, survey)) continue
    if (resetByKey(effect, unit, survey)) continue
    const onlySets = isPure(effect.callback, tree, (node) => isSetting(node) || undefined)
    if (!onlySets) runAtMountIfUnseen(effect, unit, tree)
  }
}
