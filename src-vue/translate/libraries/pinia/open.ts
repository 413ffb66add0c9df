import * as t from '@babel/types'
import { expandMembers } from '../../1-read/bundles'
import { Members } from '../../1-read/options/members'
import { namesReturned } from '../../1-read/options/setup-function'
import { WHOLE } from '../../3-transform/redux/contract'
import type { SliceNames } from '../../3-transform/redux/names'
import { unknownMember } from '../../syntax/code'
import { isCallback, keyOf, optionOf, resultOf, type Callback } from '../../syntax/nodes'
import { use, type Variable } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import { inlineComposables } from './composables'
import { OWN_METHODS, spellOutOwnMethods } from './own-methods'
import { spreadState } from './spellings'

function typeOfState(state: Callback): t.TSType | undefined {
  if (t.isTSTypeAnnotation(state.returnType)) return state.returnType.typeAnnotation
  const result = resultOf(state)
  return t.isTSAsExpression(result) || t.isTSTypeAssertion(result)
    ? result.typeAnnotation
    : undefined
}

/** Writes a store's definition as a setup function, whichever way it was written, and gives its members. */
export function openStore(
  definition: t.Node,
  names: SliceNames,
): Map<string, Variable> | undefined {
  const { unit, whole } = names
  const { source } = unit
  if (isCallback(definition)) {
    const last = unit.body.at(-1)
    if (!t.isReturnStatement(last) || !t.isObjectExpression(last.argument)) return undefined
    unit.body.pop()
    inlineComposables(unit)
    spreadState(last.argument, names)
    return namesReturned(last.argument, unit.body, (node) =>
      source.manual(node, 'List the store’s members by name.', 'pinia-and-redux', 'defineStore'),
    )
  }
  if (!t.isObjectExpression(definition)) return undefined

  const members: Members = new Members(source, (key, place) => {
    if (key === WHOLE)
      return use({ name: key, member: members.instance.member, whole: () => use(whole) })
    if (Object.hasOwn(OWN_METHODS, key)) return use(OWN_METHODS[key]!)
    source.manual(place, `\`this.${key}\` has no counterpart in a slice.`, 'pinia-and-redux', key)
    return unknownMember(key)
  })
  const state = optionOf(definition, 'state')
  const stateType = isCallback(state) ? typeOfState(state) : undefined
  members.readState(
    state,
    (key) =>
      stateType && t.tsIndexedAccessType(clone(stateType), t.tsLiteralType(t.stringLiteral(key))),
  )
  members.readComputed(optionOf(definition, 'getters'))
  members.readMethods(optionOf(definition, 'actions'))
  for (const item of definition.properties) {
    if (!/^(id|state|getters|actions|persist)$/.test(keyOf(item) ?? ''))
      source.manual(
        item,
        `The \`${keyOf(item)}\` option belongs to a Pinia plugin: use Redux middleware for it.`,
        'middleware',
        'defineStore',
      )
  }
  const block = expandMembers(t.blockStatement(members.body))
  // A getter's `state[key]`, or an action's `this[key]`.
  members.instance.whole = () => use(whole)
  spellOutOwnMethods(block, members, whole, source)
  unit.body = block.body
  return members.variables
}
