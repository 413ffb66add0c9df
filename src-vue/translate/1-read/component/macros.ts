import * as t from '@babel/types'
import { statement } from '../../syntax/code'
import { reactAttribute } from '../../syntax/dom-names'
import {
  annotationOf,
  bare,
  isCall,
  keyOf,
  optionOf,
  textOf,
  typeArgumentsOf,
  valueOf,
  type Call,
} from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { only } from '../../syntax/type'
import { use, variableOf } from '../../syntax/variable'
import { inherit } from '../../syntax/walk'
import { membersOf } from '../declared-types'
import { vueCall } from '../vue-names'
import type { Component } from './component'
import { asEmit, declareRuntimeEmits, declareTypedEmits } from './emits'
import { asAttrs, asProps, asSlots, instanceMember } from './instance'
import { declareModel } from './models'
import { declareRuntimeProps, destructureProps, setDefault } from './props'
import { declareTypedProps } from './typed-props'

function readProps(component: Component, id: t.Node | undefined, call: Call): void {
  const { signature, source } = component
  const [inner, defaults] =
    vueCall(call) === 'withDefaults' ? (call.arguments as [Call, t.Node?]) : [call]
  const [type] = typeArgumentsOf(inner)
  if (type) declareTypedProps(component, type)
  else if (inner.arguments[0]) declareRuntimeProps(component, inner.arguments[0])

  for (const item of t.isObjectExpression(defaults)
    ? defaults.properties
    : defaults
      ? [defaults]
      : []) {
    if (t.isObjectMember(item) && keyOf(item))
      setDefault(signature.ensure('prop', keyOf(item)!, { isInherited: true }), valueOf(item))
    else
      source.manual(
        item,
        'These defaults are declared elsewhere: write each one in the parameter list.',
        'props',
        'withDefaults',
      )
  }
  if (t.isObjectPattern(id)) destructureProps(component, id)
  else if (id) asProps(variableOf(id)!, component)
  source.explain(
    call,
    'Props are the function’s parameter, with their defaults written there.',
    'props',
    'defineProps',
  )
}

function readSlotTypes({ signature, source }: Component, type: t.TSType | undefined): void {
  for (const { node } of (type && membersOf(type, source)) ?? []) {
    const declared = t.isTSMethodSignature(node) ? node : annotationOf(node)
    const [parameter] =
      t.isTSMethodSignature(declared) || t.isTSFunctionType(declared) ? declared.parameters : []
    if (keyOf(node))
      signature.ensure('slot', keyOf(node)!, { origin: node }).type = annotationOf(parameter)
  }
}

export function readComponentOptions(component: Component, options: t.Node | undefined): void {
  if (t.isBooleanLiteral(optionOf(options, 'inheritAttrs'), { value: false }))
    component.inheritsAttributes = false
  component.ownName ??= textOf(optionOf(options, 'name'))
}

/** `const { emit, proxy } = getCurrentInstance()` */
function readInstance(component: Component, id: t.Node | undefined): boolean {
  const parts = t.isObjectPattern(id) ? id.properties : []
  const isKnown = (item: t.Node): item is t.ObjectProperty =>
    t.isObjectProperty(item) &&
    /^(emit|proxy)$/.test(keyOf(item) ?? '') &&
    t.isIdentifier(item.value)
  if (parts.length === 0 || !parts.every(isKnown)) return false
  for (const item of parts) {
    const variable = variableOf(item.value)!
    if (keyOf(item) === 'emit') asEmit(variable, component)
    else
      variable.member = (key) => {
        const found = instanceMember(component, key)
        return found && use(found)
      }
  }
  return true
}

/** `const { class: classes, ...others } = useAttrs()` */
function destructureAttrs(component: Component, { properties }: t.ObjectPattern): [] | undefined {
  const targets = properties.map((item) =>
    variableOf(t.isRestElement(item) ? item.argument : keyOf(item) ? item.value : undefined),
  )
  if (targets.includes(undefined)) return undefined
  for (const [index, item] of properties.entries()) {
    if (t.isRestElement(item)) asAttrs(targets[index]!, component)
    else
      targets[index]!.alias = () =>
        use(component.signature.ensure('attribute', reactAttribute(keyOf(item)!)).variable)
  }
  return []
}

function readMacro(
  component: Component,
  id: t.Node | undefined,
  call: Call,
): t.Statement[] | undefined {
  const variable = variableOf(id)
  const [type] = typeArgumentsOf(call)
  const [first] = call.arguments
  switch (vueCall(call)) {
    case 'defineProps':
    case 'withDefaults':
      readProps(component, id, call)
      return []
    case 'defineEmits':
      if (type) declareTypedEmits(component, type)
      else if (first) declareRuntimeEmits(component, first)
      if (variable) asEmit(variable, component)
      return []
    case 'defineModel':
      return declareModel(component, id, call)
    case 'defineComponent':
      return id ? undefined : []
    case 'defineOptions':
      readComponentOptions(component, first)
      return []
    case 'defineSlots':
    case 'useSlots':
      readSlotTypes(component, type)
      if (variable) asSlots(variable, component)
      return id && !variable ? undefined : []
    case 'getCurrentInstance':
      return readInstance(component, id) ? [] : undefined
    case 'useAttrs':
      return t.isObjectPattern(id)
        ? destructureAttrs(component, id)
        : variable && asAttrs(variable, component) && []
    case 'useTemplateRef':
      if (!variable || !textOf(first)) return undefined
      component.refs.set(
        textOf(first)!,
        Object.assign(variable, {
          role: 'element',
          isRef: true,
          annotation: type,
          type: only('instance'),
        }),
      )
      return [statement`const ${variable} = null`]
    default:
      return undefined
  }
}

/** Reads `defineProps` and its kin into the signature, and takes them out of the body. */
export function readMacros(component: Component): void {
  const { unit } = component
  unit.body = [...unit.body].flatMap((node) => {
    const call = bare(declaratorOf(node)?.init ?? expressionOf(node))
    const replacement = isCall(call)
      ? readMacro(component, declaratorOf(node)?.id, call)
      : undefined
    if (replacement?.[0]) inherit(replacement[0], node)
    return replacement ?? node
  })
}
