import * as t from '@babel/types'
import { isBooleanAttr, isHTMLTag, isKnownHtmlAttr, isSVGTag } from '@vue/shared'
import { propName } from '../../1-read/component/contract'
import { expression, statement } from '../../syntax/code'
import { isNumericAttribute, reactAttribute } from '../../syntax/dom-names'
import { camelize } from '../../syntax/names'
import { isSame, keyOf, valueOf } from '../../syntax/nodes'
import {
  boundName,
  directive,
  isDirective,
  modifiersOf,
  placeOf,
  type DirectiveNode,
  type Prop,
} from '../../syntax/template'
import { is, may, seems } from '../../syntax/type'
import { mark, variableOf } from '../../syntax/variable'
import { clone, contains } from '../../syntax/walk'
import { withAssets } from './assets'
import { expressionFrom, valueFrom, type Context } from './context'
import type { Draft } from './draft'
import { readFieldState } from './fields'
import { readStyle } from './style'
import { notePassed, passAttribute } from './tell-child'

function forDom(
  name: string,
  given: t.Expression,
  isBound: boolean,
  draft: Draft,
  { types, component }: Context,
): t.Expression {
  const type = types.of(given)
  if (
    isBooleanAttr(name.toLowerCase()) ||
    (/^(playsInline|download)$/.test(name) && t.isStringLiteral(given, { value: '' }))
  ) {
    if (!isBound) return t.booleanLiteral(true)
    return component.source.isTyped && (!is(type, 'boolean', 'null') || type.hasNull)
      ? expression`Boolean(${given})`
      : given
  }
  if (t.isStringLiteral(given) && isNumericAttribute(name) && /^-?\d+$/.test(given.value))
    return t.valueToNode(Number(given.value))
  if (name === 'contentEditable' && t.isStringLiteral(given, { value: '' }))
    return t.booleanLiteral(true)
  if (name === 'value' && /^(option|input)$/.test(draft.node.tag)) {
    if (seems(type, 'object', 'array')) return expression`JSON.stringify(${given})`
    if (t.isNullLiteral(given)) return t.stringLiteral('')
    if (may(type, 'boolean')) return expression`String(${given})`
  }
  return component.source.isTyped && type.hasNull && may(type, 'null')
    ? expression`${given} ?? undefined`
    : given
}

function setOnComponent(
  draft: Draft,
  name: string,
  value: t.Expression,
  prop: Prop,
  context: Context,
): void {
  const { contract } = draft.target
  const declared = contract?.props[camelize(name)]
  const isBare = !isDirective(prop) && (!prop.value || (declared?.isBoolean && !prop.value.content))
  if (contract && !declared) {
    const attribute = reactAttribute(name)
    passAttribute(draft, attribute, context)
    return void draft.set(
      attribute,
      isBare && !/^(data|aria)-/.test(name)
        ? t.booleanLiteral(true)
        : forDom(attribute, value, isDirective(prop), draft, context),
      placeOf(prop),
    )
  }
  const reactName =
    declared?.name ?? propName(/^(data|aria)-/.test(name) ? name : reactAttribute(name))
  notePassed(
    draft,
    camelize(name),
    draft.set(
      reactName,
      isBare && declared?.isBoolean !== false ? t.booleanLiteral(true) : value,
      placeOf(prop),
    ),
    context,
  )

  const isModelled = draft.node.props.some(
    (other) =>
      isDirective(other) &&
      other.name === 'on' &&
      camelize(other.arg?.loc.source ?? '') === `update:${camelize(name)}`,
  )
  if (!contract?.changes.includes(camelize(name)) || isModelled || !isDirective(prop)) return
  context.component.source.explain(
    prop,
    'The child changed this object in place. It now hands back a copy, which replaces the original here.',
    'lifting-state',
  )
  const overlaps = (other: string) => {
    const given = other === camelize(name) ? undefined : draft.valueOf(contract.props[other]!.name)
    return (
      given &&
      (contains(given, (part) => isSame(part, value)) ||
        contains(value, (part) => isSame(part, given)))
    )
  }
  if (contract.emitsInBursts && contract.changes.some(overlaps))
    context.component.source.manual(
      prop,
      'The child changes both this and another prop that is part of the same object, so one copy may undo the other: pass only the whole.',
      'lifting-state',
    )
  const body = (next: Parameters<typeof statement>[1]) => [
    t.expressionStatement(mark(expression`Object.assign(${clone(value)}, ${next})`, 'replaces')),
  ]
  draft.on(contract.events[`update:${camelize(name)}`]!, { body }, placeOf(prop))
}

function setNamed(
  draft: Draft,
  name: string,
  value: t.Expression,
  prop: Prop,
  context: Context,
): void {
  const { source } = context.component
  const isOwnProp = draft.target.contract?.props[name] !== undefined
  if (name === 'class') {
    draft.reserve('className')
    draft.classes[isDirective(prop) ? 'push' : 'unshift'](value)
  } else if (name === 'style' && !isOwnProp) readStyle(draft, value, context)
  else if (name === 'key') draft.set(name, value, placeOf(prop))
  else if (draft.target.isComponent) setOnComponent(draft, name, value, prop, context)
  else if (name === 'innerHTML')
    draft.set('dangerouslySetInnerHTML', expression`{ __html: ${value} }`, placeOf(prop))
  else if (name === 'selected' && draft.node.tag === 'option') {
    const select = context.ancestors.findLast(({ tag }) => tag === 'select')
    if (isDirective(prop) && !directive(select, 'model'))
      source.manual(
        prop,
        'React has no `selected`: give the select a `value` or a `defaultValue`.',
        'v-model-inputs',
        'v-bind',
      )
  } else if (!/^(true|false)-value$/.test(name)) {
    if (/^(on[a-z]+|indeterminate|textContent|innerText|scrollTop|srcObject)$/.test(name))
      source.manual(
        prop,
        `React does not set \`${name}\` from JSX: use a handler prop or a ref.`,
        'template-refs',
        'v-bind',
      )
    const reactName =
      draft.node.tag.includes('-') ||
      (name.includes('-') &&
        !isSVGTag(draft.node.tag) &&
        !/^(accept-charset|http-equiv)$/.test(name))
        ? name
        : reactAttribute(name)
    if (!/^[\w$][\w$-]*$/.test(reactName))
      return source.manual(prop, `JSX has no attribute named \`${name}\`.`, 'jsx', 'v-bind')
    const isUnknown =
      isHTMLTag(draft.node.tag) &&
      !name.includes('-') &&
      !isKnownHtmlAttr(name.toLowerCase()) &&
      reactName === name &&
      !/^(xmlns|role|[a-z]+[A-Z]\w*)$/.test(name)
    if (isUnknown && source.isTyped)
      source.manual(
        draft.node,
        'React’s types refuse attributes that HTML does not have: declare them, or use classes.',
        'jsx',
      )
    draft.set(reactName, forDom(reactName, value, isDirective(prop), draft, context), placeOf(prop))
  }
}

function bindObject(draft: Draft, prop: DirectiveNode, context: Context): void {
  const { signature, source } = context.component
  const value = valueFrom(prop, context)
  if (prop.arg)
    return draft.spread(
      t.objectExpression([t.objectProperty(expressionFrom(prop.arg, context), value, true)]),
    )
  if (signature.rest && variableOf(value) === signature.rest.variable)
    return void (draft.takesAttributes = true)

  const items = t.isObjectExpression(value) ? value.properties : [t.spreadElement(value)]
  for (const item of items) {
    if (!t.isSpreadElement(item) && keyOf(item))
      setNamed(draft, keyOf(item)!, valueOf(item), prop, context)
    else if (
      t.isSpreadElement(item) &&
      signature.rest &&
      variableOf(item.argument) === signature.rest.variable
    )
      draft.takesAttributes = true
    else {
      const object = t.isSpreadElement(item) ? item.argument : t.objectExpression([item])
      const keys = Object.keys(context.types.of(object).fields ?? {})
      const renamed = keys.find(
        (key) => (draft.target.contract?.props[key]?.name ?? reactAttribute(key)) !== key,
      )
      if (renamed)
        source.manual(
          prop,
          `React spells \`${renamed}\` differently: rename it in this object.`,
          'attrs',
          'v-bind',
        )
      for (const key of keys)
        if (!draft.target.contract?.props[key]) passAttribute(draft, key, context)
      draft.spread(object)
    }
  }
}

export function readAttribute(draft: Draft, prop: Prop, context: Context): void {
  const name = boundName(prop)
  if (name === undefined) return bindObject(draft, prop as DirectiveNode, context)
  if (isDirective(prop) && modifiersOf(prop).includes('prop'))
    context.component.source.manual(
      prop,
      'React sets attributes: set a DOM property through a ref.',
      'template-refs',
      'v-bind',
    )
  if (name === 'value' && context.byPosition.has(draft.node.loc))
    return void draft.set(name, context.loopIndex!(), placeOf(prop))
  if (!draft.target.isComponent && readFieldState(draft, name, prop, context)) return
  const imported = isDirective(prop)
    ? undefined
    : withAssets(draft.node, name, prop.value?.content ?? '', context.component.source)
  setNamed(draft, name, imported ?? valueFrom(prop, context), prop, context)
}
