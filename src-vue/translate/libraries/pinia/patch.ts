// Before: cart.$patch({ open: true }), or cart.$patch((state) => { state.items.push(item) })
// After: the assignments and changes that it stands for.
import * as t from '@babel/types'
import { expandMembers } from '../../1-read/bundles'
import type { Source } from '../../1-read/project/source'
import { bodyOf, expression, member } from '../../syntax/code'
import { isCallback, keyOf, valueOf } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import { may, UNKNOWN } from '../../syntax/type'
import { variableOf } from '../../syntax/variable'
import { clone } from '../../syntax/walk'

type ReadMember = (name: string) => t.Expression | undefined

/** Pinia merges nested objects, and replaces everything else. */
function writesOf(patch: t.ObjectExpression, read: ReadMember): t.Expression[] | undefined {
  const writes = patch.properties.map((item) => {
    const target = t.isObjectProperty(item) ? read(keyOf(item) ?? '') : undefined
    const value = target && valueOf(item as t.ObjectProperty)
    if (!target || !value) return undefined
    const isMerged =
      t.isObjectExpression(value) && !may(variableOf(target)?.type ?? UNKNOWN, 'null')
    return isMerged
      ? writesOf(value, (key) => (key ? member(clone(target), key) : undefined))
      : [expression`${target} = ${value}`]
  })
  return writes.every((list) => list !== undefined) ? writes.flat() : undefined
}

export function patchAsWrites(
  patch: t.Node | undefined,
  read: ReadMember,
): t.Expression | undefined {
  if (t.isObjectExpression(patch)) {
    const writes = writesOf(patch, read)
    return writes && writes.length > 0 ? t.sequenceExpression(writes) : undefined
  }
  const state = isCallback(patch) ? variableOf(patch.params[0]) : undefined
  if (!isCallback(patch) || !state) return undefined
  state.member = read
  const body = bodyOf(expandMembers(patch))
  const steps = body.flatMap((node) => expressionOf(node) ?? [])
  return steps.length === body.length && steps.length > 0
    ? t.sequenceExpression(steps)
    : expression`(() => { ${body} })()`
}

/** For a patch that is not written out, and so is assigned as it comes, in a store that may hold objects. */
export function flagMerging(call: t.Node, source: Source): void {
  source.manual(
    call,
    '`$patch` merged an object into the one that a field held, and this replaces it: spread the old one if the patch holds only a part.',
    'pinia-and-redux',
    '$patch',
  )
}
