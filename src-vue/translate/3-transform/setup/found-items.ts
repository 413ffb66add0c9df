// Before: const post = posts.find((item) => item.id === id), found once, whose changes Vue went on showing.
// After: that first find is kept, and each render looks for its latest copy.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { waysOfChanging } from '../../2-analyse/places/changes'
import { surveyOf } from '../../2-analyse/survey'
import { expression, member, optional, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { bare, isCallback, isMember, keyOf, methodCall, rootOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { invent, isReactive, variableOf } from '../../syntax/variable'
import { at, clone, findAll } from '../../syntax/walk'

export function followFoundItems(unit: Unit): void {
  const finds = unit.body.filter((node) => {
    const { id, init } = declaratorOf(node) ?? {}
    return (
      variableOf(id) &&
      !variableOf(id)!.role &&
      methodCall(bare(init))?.name === 'find' &&
      isReactive(variableOf(rootOf(methodCall(bare(init))!.object)))
    )
  })
  for (const node of finds) {
    const survey = surveyOf(unit)
    const declarator = declaratorOf(node)!
    const variable = variableOf(declarator.id)!
    const { object: list, args } = methodCall(bare(declarator.init))!
    if (!waysOfChanging(list, unit, survey).includes('item changed')) continue

    const [test] = args
    const compared = isCallback(test)
      ? findAll(
          test.body,
          (next) => isMember(next) && variableOf(next.object) === variableOf(test.params[0]),
        ).map(keyOf)
      : []
    const key = compared.find((name) => /(^id|Id|_id|^slug|^key|^name)$/.test(name ?? ''))
    if (!key || !t.isVariableDeclaration(node, { kind: 'const' })) {
      unit.source.manual(
        node,
        `When this item changes, \`${variable.name}\` keeps the old copy: keep its id, and look it up.`,
        'immutability',
      )
      continue
    }
    const [first, item] = [invent(prefixed('first', variable.name)), invent('item')]
    unit.body.splice(
      unit.body.indexOf(node),
      0,
      at(statement`const ${first} = ${declarator.init!}`, node),
    )
    declarator.init = expression`${clone(list)}.find((${item}) => ${member(item, key)} === ${optional(member(first, key))}) ?? ${first}`
    variable.role = 'derived'
    unit.source.explain(
      node,
      `A change replaces an item with a copy, so \`${variable.name}\` is looked up at each render.`,
      'immutability',
    )
  }
}
