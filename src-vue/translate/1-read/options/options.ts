import * as t from '@babel/types'
import { statement, unknownMember } from '../../syntax/code'
import { prefixed, toName } from '../../syntax/names'
import { isCallback, optionOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { invent, use, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { expandMembers } from '../bundles'
import type { Component } from '../component/component'
import { declareRuntimeEmits } from '../component/emits'
import { instanceMember } from '../component/instance'
import { readComponentOptions } from '../component/macros'
import { declareRuntimeProps } from '../component/props'
import { vueCall } from '../vue-names'
import { spellOutInstanceCalls } from './instance-calls'
import { Members } from './members'
import { readMixins } from './mixins'
import { pairsOf, readHooks, readInjections, readProvisions, readWatch } from './option-readers'
import { readSetupFunction } from './setup-function'
import { valueOfRef } from './this'

const KNOWN =
  /^(name|inheritAttrs|components|directives|props|emits|setup|data|computed|methods|watch|provide|inject|expose|beforeCreate|created)$/

/** Writes an options object as the statements of a `<script setup>`. */
export function readOptions(component: Component, options: t.ObjectExpression): t.Statement[] {
  const { source, signature, scope } = component
  const option = (name: string) => optionOf(options, name)
  component.isClosed = false
  readComponentOptions(component, options)
  const mixins = readMixins(component, options)
  if (option('props')) declareRuntimeProps(component, option('props')!)
  if (option('emits')) declareRuntimeEmits(component, option('emits')!)
  for (const [name, value] of pairsOf(option('components')) ?? []) {
    const variable = variableOf(value) ?? invent(prefixed('', name))
    if (!variableOf(value)) component.unit.hoist(at(statement`const ${variable} = ${value}`, value))
    scope.set(name, variable)
  }
  const setup = option('setup')
  const start = isCallback(setup) ? readSetupFunction(component, setup) : []
  const isRef = (name: string) =>
    start.some(
      (node) =>
        variableOf(declaratorOf(node)?.id) === scope.get(name) &&
        /^(ref|shallowRef|computed)$/.test(vueCall(declaratorOf(node)!.init) ?? ''),
    )

  const members: Members = new Members(source, (key, place) => {
    const known =
      signature.find('prop', key)?.variable ?? scope.get(key) ?? instanceMember(component, key)
    if (known) return scope.has(key) && isRef(key) ? valueOfRef(known) : use(known)
    if (key.startsWith('$')) {
      source.manual(
        place,
        `\`this.${key}\` has no counterpart in a React component.`,
        'class-components',
        key,
      )
      return unknownMember(key)
    }
    if (mixins.isOpen) return unknownMember(toName(key))
    // A property that no option declares is a plain variable.
    members.body.unshift(at(statement`let ${members.declare(key, false)}`, place))
    return use(members.variables.get(key)!)
  })

  mixins.declare(members)
  for (const [name, value] of pairsOf(option('directives')) ?? []) {
    const variable = variableOf(value) ?? invent(prefixed('v', name))
    if (!variableOf(value)) component.unit.hoist(at(statement`const ${variable} = ${value}`, value))
    scope.set(prefixed('v', name), variable)
  }
  readInjections(option('inject'), members)
  const before = members.body.length
  members.readState(option('data'))
  const data = members.body.slice(before)
  const onSpread = (spread: t.SpreadElement) =>
    source.project.libraries.some((library) => library.spreadMembers?.(spread, members, component))
  members.readComputed(option('computed'), onSpread)
  members.readMethods(option('methods'), onSpread)
  readWatch(option('watch'), members)
  readProvisions(option('provide'), members)
  readHooks(
    options,
    members,
    source,
    (key) => KNOWN.test(key) || (/^(mixins|extends)$/.test(key) && !mixins.isOpen),
  )

  spellOutInstanceCalls(members, data, source)
  const expanded = expandMembers(t.blockStatement([...members.body]))
  const added = members.body.filter(
    (node) =>
      t.isVariableDeclaration(node, { kind: 'let' }) &&
      !node.declarations[0]!.init &&
      !expanded.body.includes(node),
  )
  for (const [name, variable] of members.variables) scope.set(name, variable)
  if (members.body.length > 0)
    source.explain(
      options,
      'The options become the variables and functions of one function, with no `this`.',
      'class-components',
      'Options API',
    )
  return [...start, ...added, ...expanded.body]
}
