// In Vue, an object from the state shows each later change. In Redux it stays as it was read.
import * as t from '@babel/types'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { isCall, isMember, keyOf, methodCall } from '../../syntax/nodes'
import { changedVariable } from '../../syntax/purity'
import { isPrimitive } from '../../syntax/type'
import { variableOf, type Variable } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'
import type { SliceNames } from './names'

/** Flags `const row = find(id); bump(id); row.count`, in a thunk. */
export function flagStaleReads(action: t.Function, names: SliceNames, survey: Survey): void {
  const { tree, types } = survey
  const places = new PlaceFinder(names.unit, survey)
  const changesInside = (call: t.Node, root: Variable) => {
    const target =
      isCall(call) &&
      names.isMember(variableOf(call.callee)!) &&
      tree.functionOf(variableOf(call.callee))
    return (
      target &&
      reach(target, tree, 'ever').some((node) =>
        places.changedBy(node).some((place) => place.root === root),
      )
    )
  }
  for (const { id, init } of findAll(action.body, (node) => t.isVariableDeclarator(node))) {
    const variable = variableOf(id)
    const [place] = variable && init && !isPrimitive(types.of(init)) ? places.of(init) : []
    if (!place) continue
    const calls = findAll(
      action.body,
      (node) => changesInside(node, place.root) && tree.canFollow(id, node),
    )
    const late = tree
      .uses(variable)
      .find(
        (use) =>
          keyOf(tree.parent(use)) !== 'id' &&
          calls.some((call) => !tree.isInside(use, call) && tree.canFollow(call, use)),
      )
    if (late)
      names.unit.source.manual(
        late,
        `\`${variable!.name}\` is as it was before the dispatch above, where Vue showed the change: select it again.`,
        'thunks',
        names.term,
      )
  }
}

/** Flags a change to another store's item, in an action that also keeps an object which it was given. */
export function flagSharedItems(action: t.Function, names: SliceNames, survey: Survey): void {
  const { tree, types } = survey
  const places = new PlaceFinder(names.unit, survey)
  const isKept = (node: t.Node) =>
    tree.lineage(node).some((next) => changedVariable(next)?.role === 'state') &&
    (t.isObjectProperty(tree.parent(node)) ||
      /^(push|unshift)$/.test(methodCall(tree.parent(node))?.name ?? ''))
  const kept = action.params
    .map(variableOf)
    .find(
      (given) =>
        given &&
        !isPrimitive(types.ofVariable(given)) &&
        tree.uses(given).some(isKept) &&
        tree.uses(given).some((node) => isMember(tree.parent(node))),
    )
  const change =
    kept &&
    findAll(action.body, (node) =>
      places.changedBy(node).some(({ root, steps }) => root.foreign && steps.length > 0),
    )[0]
  if (change)
    names.unit.source.manual(
      change,
      `If this changes the \`${kept.name}\` that this slice keeps too, that stays as it was: keep its id, and look it up.`,
      'immutability',
      names.term,
    )
}
