// What a component reaches through `this`, the template's `$` names, or the context of `setup`.
import type * as t from '@babel/types'
import { expression, member, statement } from '../../syntax/code'
import { reactAttribute } from '../../syntax/dom-names'
import { toName } from '../../syntax/names'
import { only } from '../../syntax/type'
import { invent, use, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { importGlobal } from '../project/app-setup'
import { vueFunction } from '../vue-names'
import type { Component } from './component'
import { asEmit } from './emits'

export const asProps = (variable: Variable, { signature }: Component): Variable =>
  signature.bundle(variable, (entry) => use(entry.variable))

export function asAttrs(variable: Variable, { signature }: Component): Variable {
  variable.member = (key) => member(signature.restVariable(), reactAttribute(key))
  variable.whole = () => use(signature.restVariable())
  return variable
}

export function asSlots(variable: Variable, { signature, source }: Component): Variable {
  variable.member = (key) => {
    const { variable: slot } = Object.assign(signature.ensure('slot', key), { isTested: true })
    const read = invent(key, { alias: () => use(slot) })
    read.call = (call) => {
      source.manual(
        call,
        'A slot is a prop in React, and these are its elements, which have React’s `type` and `props`: check what is read from them, or take a list as a prop.',
        'slots',
        'useSlots',
      )
      return expression`${source.react('Children')}.toArray(${slot})`
    }
    return use(read)
  }
  return variable
}

/** The variable behind `ref="name"`, declared if the script has none. */
export function templateRef(
  component: Component,
  name: string,
  place: { loc?: t.SourceLocation | null },
): Variable {
  if (!component.refs.has(name)) {
    const variable = invent(
      name === ROOT_REF ? 'rootRef' : /ref$/i.test(name) ? toName(name) : `${toName(name)}Ref`,
      {
        role: 'element',
        type: only('instance'),
      },
    )
    component.refs.set(name, variable)
    component.unit.declare(at(statement`const ${variable} = null`, place))
  }
  return component.refs.get(name)!
}

/** The name of the template ref that `$el` becomes. */
export const ROOT_REF = 'root element'

const MAKERS: Record<string, (variable: Variable, component: Component) => Variable> = {
  $props: asProps,
  $el: (_, component) => templateRef(component, ROOT_REF, component.unit.node),
  $emit: asEmit,
  $attrs: asAttrs,
  $slots: asSlots,

  $nextTick: () => vueFunction('nextTick'),
  $refs: (variable, component) =>
    Object.assign(variable, {
      member: (key: string, place: t.Node) => use(templateRef(component, key, place)),
    }),
}

export function instanceMember(component: Component, name: string): Variable | undefined {
  const { unit, source } = component
  if (Object.hasOwn(MAKERS, name)) return unit.once(name, () => MAKERS[name]!({ name }, component))
  for (const library of source.project.libraries) {
    const variable = library.instanceMember?.(name, unit)
    if (variable) return unit.once(name, () => variable)
  }
  return importGlobal(source, 'property', name)?.variable
}
