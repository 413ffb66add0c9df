import * as t from '@babel/types'
import { expression, property } from '../../syntax/code'
import { annotationOf, bare, isCallback, keyOf, textOf, valueOf } from '../../syntax/nodes'
import { invent, use, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { literalsOf, lookUp, membersOf, referenceOf } from '../declared-types'
import type { Component } from './component'
import { takeLocalType } from './typed-props'

type Parameter = t.TSFunctionType['parameters'][number]

export const callbackType = (parameters: Parameter[]): t.TSFunctionType =>
  t.tsFunctionType(null, parameters, t.tsTypeAnnotation(t.tsVoidKeyword()))

function parametersOf(tuple: t.TSTupleType): Parameter[] {
  return tuple.elementTypes.map((element, index) => {
    const inner = t.isTSRestType(element) ? (element.typeAnnotation as t.Node) : element
    const isNamed = t.isTSNamedTupleMember(inner)
    const type = isNamed
      ? inner.elementType
      : t.isTSOptionalType(inner)
        ? inner.typeAnnotation
        : (inner as t.TSType)
    const id = t.identifier(
      isNamed ? inner.label.name : index === 0 ? 'value' : `value${index + 1}`,
    )
    const typeAnnotation = t.tsTypeAnnotation(type)
    if (t.isTSRestType(element)) return Object.assign(t.restElement(id), { typeAnnotation })
    return Object.assign(id, {
      typeAnnotation,
      optional: isNamed ? inner.optional : t.isTSOptionalType(inner),
    })
  })
}

export function declareTypedEmits(component: Component, type: t.TSType): void {
  const { signature, source } = component
  const target = referenceOf(type) ? lookUp(referenceOf(type)!.name, source)?.node : type
  const members = t.isTSFunctionType(target)
    ? [{ node: target, scope: source }]
    : (membersOf(type, source) ?? [])
  takeLocalType(type, component)
  for (const { node, scope } of members) {
    // The names in another file's type are not in scope here.
    const add = (name: string, parameters?: Parameter[]) =>
      Object.assign(
        signature.ensure('event', name),
        scope.path === source.path && {
          type: parameters && callbackType(parameters),
          origin: node,
        },
      )
    const payload = annotationOf(node)
    if (t.isTSCallSignatureDeclaration(node) || t.isTSFunctionType(node)) {
      for (const name of literalsOf(annotationOf(node.parameters[0])))
        add(name, node.parameters.slice(1))
    } else if (keyOf(node))
      add(keyOf(node)!, t.isTSTupleType(payload) ? parametersOf(payload) : undefined)
  }
}

export function declareRuntimeEmits({ signature }: Component, given: t.Node): void {
  const list = bare(given)
  if (t.isArrayExpression(list)) {
    for (const item of list.elements)
      if (textOf(item)) signature.ensure('event', textOf(item)!, { origin: item! })
  }
  if (!t.isObjectExpression(list)) return
  for (const item of list.properties) {
    if (t.isSpreadElement(item) || !keyOf(item)) continue
    const validator = valueOf(item)
    const isTyped = isCallback(validator) && validator.params.every(annotationOf)
    signature.ensure('event', keyOf(item)!, {
      origin: item,
      type: isTyped ? callbackType(validator.params as Parameter[]) : undefined,
    })
  }
}

/** Makes `emit('press', digit)` call `onPress`. */
export function asEmit(variable: Variable, { signature, source }: Component): Variable {
  function callFor(event: t.Node | undefined, args: t.Node[]): t.Expression | undefined {
    if (t.isConditionalExpression(event)) {
      const [first, second] = [
        callFor(event.consequent, args),
        callFor(
          event.alternate,
          args.map((arg) => t.cloneNode(arg)),
        ),
      ]
      return first && second && t.conditionalExpression(event.test, first, second)
    }
    const name = textOf(bare(event))
    if (name === undefined) {
      const callbacks = signature
        .all('event')
        .map(({ vueName, variable }) => property(vueName, variable))
      const isSafe =
        t.isIdentifier(event) &&
        callbacks.length > 0 &&
        signature.all('event').every(({ vueName }) => /^(update:\w+|[a-z]+)$/.test(vueName))
      return isSafe ? expression`${t.objectExpression(callbacks)}[${event}]?.(${args})` : undefined
    }
    const entry = signature.ensure('event', name, { origin: event })
    source.explain(
      event!,
      `Emitting \`${name}\` is calling the \`${entry.name}\` prop.`,
      name.startsWith('update:') ? 'v-model-components' : 'emit',
      'defineEmits',
    )
    return at(expression`${entry.variable}?.(${args})`, event!)
  }
  variable.call = ({ arguments: [event, ...args] }) => callFor(event, args)
  // Handed to a helper, it is a function that picks the callback by the event's name.
  variable.whole = () => {
    const callbacks = signature
      .all('event')
      .map(({ vueName, variable: callback }) => property(vueName, callback))
    const [event, args] = [invent('event'), invent('args')]
    if (callbacks.length === 0 || source.isTyped) return undefined
    return expression`(${event}, ${t.restElement(use(args))}) => (${t.objectExpression(callbacks)})[${event}]?.(${t.spreadElement(use(args))})`
  }
  return variable
}
