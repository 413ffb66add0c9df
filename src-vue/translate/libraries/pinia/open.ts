import * as t from '@babel/types'
import { expandMembers } from '../../1-read/bundles'
import { Members } from '../../1-read/options/members'
import { namesReturned } from '../../1-read/options/setup-function'
import type { Source } from '../../1-read/project/source'
import { Unit } from '../../1-read/unit'
import { isCallback, keyOf, optionOf } from '../../syntax/nodes'
import { use, type Variable } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import { OWN_METHODS, spellOutOwnMethods } from './own-methods'

/** A store's definition as a setup function, whichever way it was written, with the members it shows. */
export function openStore(
  source: Source,
  definition: t.Node,
): { unit: Unit; members: Map<string, Variable> } | undefined {
  if (isCallback(definition)) {
    const unit = new Unit(source, definition)
    const last = unit.body.at(-1)
    if (!t.isReturnStatement(last) || !t.isObjectExpression(last.argument)) return undefined
    unit.body.pop()
    return {
      unit,
      members: namesReturned(last.argument, unit.body, (node) =>
        source.manual(node, 'List the store’s members by name.', 'pinia-and-redux', 'defineStore'),
      ),
    }
  }
  if (!t.isObjectExpression(definition)) return undefined

  const members = new Members(source, (key, place) => {
    if (Object.hasOwn(OWN_METHODS, key)) return use(OWN_METHODS[key]!)
    source.manual(place, `\`this.${key}\` has no counterpart in a slice.`, 'pinia-and-redux', key)
    return t.identifier(key)
  })
  const state = optionOf(definition, 'state')
  const stateType =
    isCallback(state) && t.isTSTypeAnnotation(state.returnType)
      ? state.returnType.typeAnnotation
      : undefined
  members.readState(
    state,
    (key) =>
      stateType && t.tsIndexedAccessType(clone(stateType), t.tsLiteralType(t.stringLiteral(key))),
  )
  members.readComputed(optionOf(definition, 'getters'))
  members.readMethods(optionOf(definition, 'actions'))
  for (const item of definition.properties) {
    if (!/^(id|state|getters|actions)$/.test(keyOf(item) ?? ''))
      source.manual(
        item,
        `The \`${keyOf(item)}\` option belongs to a Pinia plugin: use Redux middleware for it.`,
        'middleware',
        'defineStore',
      )
  }
  const block = expandMembers(t.blockStatement(members.body))
  spellOutOwnMethods(block, members, source)
  return {
    unit: new Unit(source, t.arrowFunctionExpression([], block)),
    members: members.variables,
  }
}
