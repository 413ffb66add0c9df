import * as t from '@babel/types'
import { isLocal } from '../../1-read/project/paths'
import type { Unit } from '../../1-read/unit'
import { vueName } from '../../1-read/vue-names'
import { surveyOf } from '../../2-analyse/survey'
import { isCall, isHookCall } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { bind, isMarked, isReactive, variableOf } from '../../syntax/variable'
import { walk } from '../../syntax/walk'
import { standInFor } from '../module/missing'

/** A ref is a container that can be passed around, and state is only a value. */
export function flagEscapedRefs(unit: Unit): void {
  let tree: Tree | undefined
  walk(unit.block, (node, parent) => {
    const variable = variableOf(node)
    if (!variable || !(variable.member || variable.call || isMarked(node, 'bareRef'))) return
    tree ??= surveyOf(unit).tree
    if (tree.declaration(variable) === node || t.isTSTypeQuery(parent)) return
    if (variable.member || variable.call) {
      unit.source.manual(
        node,
        `\`${variable.name}\` is used here in a way that has no direct form in React.`,
        undefined,
        variable.name,
      )
      // A store's name is no longer declared, and the app must still start.
      if (!tree.declaration(variable)) bind(node, standInFor(unit.source, variable.name, false))
    } else if (isMarked(node, 'bareRef') && isReactive(variable)) {
      // The call has a note of its own.
      if (
        isCall(parent) &&
        (vueName(parent.callee) || isHookCall(parent)) &&
        !isLocal(variableOf(parent.callee)?.imported?.source ?? '.')
      )
        return
      unit.source.manual(
        node,
        `The ref \`${variable.name}\` is handed on whole, but React has only its value: pass the value and a setter.`,
        'state',
        'ref',
      )
    }
  })
}
