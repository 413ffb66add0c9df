import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { surveyOf } from '../../2-analyse/survey'
import { property, statement } from '../../syntax/code'
import { isCall, isMember, isSame, keyOf } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { at, contains, walk } from '../../syntax/walk'

export function fieldWrite(node: t.Node | undefined) {
  const write = expressionOf(node)
  if (
    !t.isAssignmentExpression(write, { operator: '=' }) ||
    !isMember(write.left) ||
    write.left.computed
  )
    return undefined
  const key = keyOf(write.left)!
  return key === 'length'
    ? undefined
    : { write, object: write.left.object, key, value: write.right }
}

/** `form.a = 1; form.b = 2` is one `Object.assign`. */
export function mergeFieldWrites(unit: Unit): void {
  const survey = surveyOf(unit)
  const { tree } = survey
  const places = new PlaceFinder(unit, survey)
  walk(unit.block, (block) => {
    if (!t.isBlockStatement(block)) return
    for (let index = 0; index < block.body.length - 1; index++) {
      const first = fieldWrite(block.body[index])
      if (
        !first ||
        places.changedBy(first.write).length === 0 ||
        contains(first.value, t.isAwaitExpression)
      )
        continue
      const run = [first]
      const seesChange = (node: t.Node) =>
        isMember(node)
          ? run.some(({ key }) => key === (keyOf(node) ?? key))
          : isCall(node)
            ? !isMember(node.callee) || node.arguments.some((arg) => isSame(arg, first.object))
            : variableOf(node)?.role === 'derived' ||
              t.isAwaitExpression(node) ||
              t.isSpreadElement(node)
      for (let next; (next = fieldWrite(block.body[index + run.length])); run.push(next)) {
        const { key } = next
        if (
          !isSame(next.object, first.object) ||
          run.some((known) => known.key === key) ||
          contains(next.value, seesChange)
        )
          break
      }
      if (run.length === 1) continue
      const entries = run.map(({ key, value, write }, offset) =>
        Object.assign(at(property(key, value), write), {
          leadingComments: offset > 0 ? block.body[index + offset]!.leadingComments : null,
        }),
      )
      block.body.splice(index + 1, run.length - 1)
      tree.replace(
        block.body[index]!,
        statement`Object.assign(${first.object}, ${t.objectExpression(entries)})`,
      )
    }
  })
}
