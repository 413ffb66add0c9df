// Before: this.$patch({ name }) or this.$reset(), in a store's own action.
// After: the assignments that it stands for.
import * as t from '@babel/types'
import type { Members } from '../../1-read/options/members'
import { valueOfRef } from '../../1-read/options/this'
import type { Source } from '../../1-read/project/source'
import { vueCall } from '../../1-read/vue-names'
import { expression, unknownMember } from '../../syntax/code'
import { bare, isCall, isCallback, isNullish } from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { variableOf, type Variable } from '../../syntax/variable'
import { clone, inherit, rewrite, walk } from '../../syntax/walk'
import { flagMerging, patchAsWrites } from './patch'

const holdsNoObject = (first: t.Expression): boolean =>
  t.isArrayExpression(bare(first)) || (t.isLiteral(bare(first)) && !isNullish(first))

export function spellOutOwnMethods(
  block: t.BlockStatement,
  members: Members,
  whole: Variable,
  source: Source,
): void {
  const read = (key: string) =>
    members.variables.has(key) ? members.instance.member!(key, block) : undefined
  const resets = () =>
    block.body.flatMap((node) => {
      const { id, init } = declaratorOf(node) ?? {}
      return vueCall(init) === 'ref'
        ? expression`${valueOfRef(variableOf(id)!)} = ${clone((init as t.CallExpression).arguments[0]!)}`
        : []
    })

  function writesFor(node: t.Node | undefined): t.Expression | undefined {
    if (!isCall(node)) return undefined
    if (variableOf(node.callee) === OWN_METHODS.$reset) return t.sequenceExpression(resets())
    const [changes] = node.arguments
    if (variableOf(node.callee) !== OWN_METHODS.$patch || !changes) return undefined
    const writes = patchAsWrites(changes, read)
    if (writes || isCallback(changes)) return writes
    const fields = resets().map((reset) => (reset as t.AssignmentExpression).right)
    if (!fields.every(holdsNoObject)) flagMerging(node, source)
    return expression`${whole} = ${changes}`
  }

  walk(block, (node) => {
    if (!t.isBlockStatement(node)) return
    node.body = node.body.flatMap((next) => {
      const writes = writesFor(expressionOf(next))
      if (!writes) return next
      return (t.isSequenceExpression(writes) ? writes.expressions : [writes]).map((write) =>
        inherit(t.expressionStatement(write), next),
      )
    })
  })
  rewrite(block, (node, parent) => {
    const method = Object.values(OWN_METHODS).find((next) => next === variableOf(node))
    if (!method) return undefined
    source.manual(
      parent ?? node,
      `This use of \`${method.name}\` is not translated: assign to each field of the state by name.`,
      'pinia-and-redux',
      method.name,
    )
    return unknownMember(method.name)
  })
}

/** These hold the places of `this.$patch` and `this.$reset` until every member is known. */
export const OWN_METHODS: Record<string, Variable> = {
  $patch: { name: '$patch' },
  $reset: { name: '$reset' },
}
