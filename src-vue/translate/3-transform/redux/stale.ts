// In Vue, an object from the state shows each later change. In Redux it stays as it was read.
import * as t from '@babel/types'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { isCall, keyOf } from '../../syntax/nodes'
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
