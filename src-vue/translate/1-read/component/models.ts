import * as t from '@babel/types'
import { annotate, expression, statement, statements, withTypeArgument } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { optionOf, textOf, typeArgumentsOf, type Call } from '../../syntax/nodes'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { vueFunction } from '../vue-names'
import type { Component } from './component'
import { callbackType } from './emits'
import { readRuntimeProp } from './props'

/** `defineModel` is a prop and a callback. Where a parent binds neither, it also needs state of its own. */
export function declareModel(
  component: Component,
  id: t.Node | undefined,
  call: Call,
): t.Statement[] {
  const { signature, source } = component
  const name = textOf(call.arguments[0]) ?? 'modelValue'
  const options = call.arguments.find((arg) => t.isObjectExpression(arg))
  const target = t.isArrayPattern(id) ? id.elements[0] : id
  const variable = variableOf(target) ?? invent(name)
  if (
    (t.isArrayPattern(id) && id.elements[1]) ||
    optionOf(options, 'get') ||
    optionOf(options, 'set')
  )
    source.manual(
      call,
      'React has no model modifiers or transformers: take a prop for each, and apply it before calling back.',
      'v-model-components',
      'defineModel',
    )

  const isUnheard = component.used('unheard').includes(name)
  const keepsOwn = component.isApp || isUnheard || component.used('unbound').includes(name)
  const localName = keepsOwn
    ? `${name === 'modelValue' ? 'value' : name}Prop`
    : /^model(Value)?$/.test(variable.name)
      ? undefined
      : variable.name
  const prop = signature.ensure('prop', name, {
    type: typeArgumentsOf(call)[0],
    origin: call,
    localName,
  })
  readRuntimeProp(prop, options)
  const type = () => clone(prop.type ?? t.tsAnyKeyword())
  const event = signature.ensure('event', `update:${name}`, {
    type: callbackType([annotate(t.identifier('value'), type())]),
    origin: call,
  })
  const tellParent = (value: t.Expression) => expression`${event.variable}?.(${value})`
  prop.variable.writer = () => tellParent
  source.explain(
    call,
    `A model is two props: the value \`${prop.name}\`, and the callback \`${event.name}\`.`,
    'v-model-components',
    'defineModel',
  )

  if (!keepsOwn) {
    Object.assign(variable, { isRef: true, alias: () => use(prop.variable) })
    return []
  }
  source.explain(
    call,
    'Some parent does not bind this model, so the component keeps the value itself when it is given no callback.',
    'v-model-components',
    'defineModel',
  )
  const [own, next] = [
    invent(prefixed('own', name === 'modelValue' ? 'value' : name)),
    invent('next'),
  ]
  const create = withTypeArgument(expression`${vueFunction('ref')}(${prop.variable})`, undefined)
  const isBound = () => expression`${event.variable} && ${prop.variable} !== undefined`
  return [
    ...statements`
      const ${own} = ${create}
      const ${variable} = ${vueFunction('computed')}({
        get: () => (${isBound()} ? ${prop.variable} : ${own}.value),
        set(${annotate(use(next), type())}) { ${own}.value = ${next}; ${tellParent(use(next))} },
      })`,
    ...(isUnheard
      ? [
          statement`${vueFunction('watch')}(() => ${prop.variable}, () => { ${own}.value = ${prop.variable} })`,
        ]
      : []),
  ].map((node) => at(node, call))
}
