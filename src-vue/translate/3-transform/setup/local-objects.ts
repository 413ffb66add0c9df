// Before: const job = reactive({ … }); jobs.push(job), inside a function.
// After: const job = { … }, known to be an item of `jobs`, so that changing it changes the list.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { surveyOf } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { bare, methodCall, type Call } from '../../syntax/nodes'
import { variableOf } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'

export function openLocalObjects(unit: Unit): void {
  const declarators = findAll(
    unit.block,
    (node) => t.isVariableDeclarator(node) && vueCall(node.init) === 'reactive',
  ) as t.VariableDeclarator[]
  if (declarators.length === 0) return
  const { tree } = surveyOf(unit)
  for (const declarator of declarators) {
    const variable = variableOf(declarator.id)
    const uses = tree.uses(variable)
    const [addition, other] = uses
      .map((node) => tree.parent(node)!)
      .filter((node) => /^(push|unshift)$/.test(methodCall(node)?.name ?? ''))
    if (!variable || !addition || other) continue
    const changesEarlier = (node: t.Node) => isChanged(node, tree) && tree.canFollow(node, addition)
    if (uses.some(changesEarlier)) continue
    variable.itemOf = methodCall(addition)!.object as t.Expression
    declarator.init = (bare(declarator.init) as Call).arguments[0] as t.Expression
  }
}
