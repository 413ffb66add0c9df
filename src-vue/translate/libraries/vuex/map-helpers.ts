// Before: computed: { ...mapGetters('cart', ['total']) }, methods: { ...mapActions(['save']) }
// After: members of the component that stand for the slices' own.
import * as t from '@babel/types'
import { expandMembers } from '../../1-read/bundles'
import type { Component } from '../../1-read/component/component'
import type { Members } from '../../1-read/options/members'
import { pairsOf } from '../../1-read/options/option-readers'
import type { Source } from '../../1-read/project/source'
import { isPath } from '../../3-transform/effects/watch-sources'
import { expression, keyNode, member, property, statement } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { isCall, isCallback, isMember, keyOf, resultOf, rootOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, rewrite, walk } from '../../syntax/walk'
import { adoptParameters } from './adopt'
import { reachIn } from './consumer'
import { gettersOf, isHandle, nameIn, send, senderOf, stateOf, type Reach } from './handles'
import { outlineOf, partsNamed } from './outline'

/** What a call of a helper maps. Nothing, unless every name can be read. */
function readHelper(call: t.Node, source: Source) {
  const outline = outlineOf(source.project)
  const { imported } = (isCall(call) && variableOf(call.callee)) || {}
  if (!outline || !isCall(call) || imported?.source !== 'vuex' || !imported.name.startsWith('map'))
    return undefined
  const given = call.arguments.length > 1 ? nameIn(call.arguments[0], source) : ''
  const namespace = given && given.replace(/\/?$/, '/')
  const module = outline.modules.find((next) => next.namespace === namespace)
  const pairs = pairsOf(call.arguments.at(-1))?.map(([local, value]) => {
    const name = isCallback(value) ? undefined : nameIn(value, source)
    return { local: local || (name ?? ''), name, value }
  })
  return module && pairs?.every(({ name, value }) => name ?? isCallback(value))
    ? { helper: imported.name, module, pairs }
    : undefined
}

/** A mixin becomes a hook that returns its members, so there each is written out. */
export function spellOutHelpers(source: Source): void {
  rewrite(source.program, (node) => {
    const found = readHelper(node, source)
    if (!found || found.pairs.some(({ name }) => !name)) return undefined
    const { helper, module, pairs } = found
    const entries = pairs.map(({ local, name }) => {
      const [type, payload] = [module.namespace + name, invent('payload')]
      const store = () => at(expression`this.$store`, node)
      const value =
        helper === 'mapState'
          ? [...module.place, name!].reduce<t.Expression>(
              (owner, key) => member(owner, key),
              member(store(), 'state'),
            )
          : helper === 'mapGetters'
            ? member(member(store(), 'getters'), type)
            : expression`${member(store(), helper === 'mapActions' ? 'dispatch' : 'commit')}(${t.stringLiteral(type)}, ${payload})`
      return at(
        t.objectMethod(
          'method',
          keyNode(local),
          isCall(value) ? [use(payload)] : [],
          t.blockStatement([statement`return ${value}`]),
        ),
        node,
      )
    })
    return t.objectExpression(entries)
  })
  walk(source.program, (node) => {
    if (t.isObjectExpression(node))
      node.properties = node.properties.flatMap((item) =>
        t.isSpreadElement(item) && t.isObjectExpression(item.argument)
          ? item.argument.properties
          : item,
      )
  })
}

export function mapMembers(
  { argument: call }: t.SpreadElement,
  members: Members,
  { unit }: Component,
): boolean {
  const found = readHelper(call, unit.source)
  if (!found) return false
  const { helper, module, pairs } = found
  const reach = reachIn(unit)
  const [state, getters] = [stateOf(module, reach, call), gettersOf(module.namespace, reach, call)]
  const kind = helper === 'mapActions' ? 'actions' : 'mutations'
  const isValue = /^map(State|Getters)$/.test(helper)
  for (const { local, name, value } of pairs) {
    if (isCallback(value)) {
      const entry = t.objectExpression([at(property(local, value), value)])
      adoptParameters(
        value,
        isValue ? [state, getters] : [senderOf(kind, module.namespace, reach, value)],
        isValue,
      )
      const result = resultOf(value)
      if (
        isValue &&
        isMember(result) &&
        isPath(result) &&
        isHandle(variableOf(rootOf(result))) &&
        variableOf(expandMembers(clone(result)))
      )
        members.variables.set(
          local,
          valueNamed(local, () => expandMembers(clone(result))),
        )
      else if (isValue) members.readComputed(entry)
      else members.readMethods(entry)
    } else if (isValue)
      members.variables.set(
        local,
        valueNamed(local, () => (helper === 'mapState' ? state : getters).member!(name!, value)!),
      )
    else
      members.variables.set(local, methodNamed(local, kind, module.namespace + name, reach, value))
  }
  return true
}

/** The value is selected only if it is used, and under the name that the component gave it. */
function valueNamed(name: string, read: () => t.Expression): Variable {
  function whole(): t.Expression {
    const value = read()
    const variable = variableOf(value)
    if (variable?.role) variable.name = toName(name)
    return variable?.whole?.() ?? value
  }
  return { name, alias: whole, member: (key, place) => variableOf(read())?.member?.(key, place) }
}

function methodNamed(
  name: string,
  kind: 'mutations' | 'actions',
  type: string,
  reach: Reach,
  place: t.Node,
): Variable {
  const payload = invent('payload')
  const [[module, part] = [], rival] = partsNamed(reach.outline, kind, type)
  return {
    name,
    call: (call) => send(kind, type, call.arguments.slice(0, 1), reach, call),
    whole: () =>
      module && part && !rival
        ? reach.member(module, part.key, place)
        : expression`(${payload}) => ${send(kind, type, [use(payload)], reach, place)}`,
  }
}

/** `const { mapState } = createNamespacedHelpers('cart')` only saves giving the namespace at each call. */
export function spellOutNamespaces(source: Source): void {
  const { program } = source
  program.body = program.body.filter((node) => {
    const { id, init } = declaratorOf(node) ?? {}
    if (
      !t.isObjectPattern(id) ||
      !isCall(init) ||
      variableOf(init.callee)?.imported?.name !== 'createNamespacedHelpers'
    )
      return true
    for (const item of id.properties as t.ObjectProperty[]) {
      const helper = Object.assign(variableOf(item.value)!, {
        imported: { source: 'vuex', name: keyOf(item) },
      })
      walk(
        program,
        (next) =>
          void (
            isCall(next) &&
            variableOf(next.callee) === helper &&
            next.arguments.unshift(clone(init.arguments[0]!))
          ),
      )
    }
    return false
  })
}
