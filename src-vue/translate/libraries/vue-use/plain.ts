// Before: useToggle, useCounter, useVModel and useTitle.
// After: the refs, functions and computeds that each stands for, which the passes then translate.
import * as t from '@babel/types'
import { valueOfRef } from '../../1-read/options/this'
import type { Unit } from '../../1-read/unit'
import { vueFunction } from '../../1-read/vue-names'
import { asPlainValue } from '../../3-transform/sharing/ready-hook'
import { annotate, expression, member, statement } from '../../syntax/code'
import { asChildren, element, fragment } from '../../syntax/jsx'
import { isHookName } from '../../syntax/names'
import { isCall, keyOf, optionOf, textOf, type Call } from '../../syntax/nodes'
import { declaratorOf, expressionOf, variablesOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, inherit } from '../../syntax/walk'
import { asyncComputed, asyncState, fetchCall, fetching } from './loading'
import { nameCalled, type Writer } from './names'
import { templateText } from './spellings'

const refOf = (value: t.Node) => expression`${vueFunction('ref')}(${value})`

/** Whether anything gives a function an argument, or hands it on. */
function isGivenArguments(variable: Variable, unit: Unit): boolean {
  const tree = new Tree(unit.node)
  const isBareCall = (node: t.Node | undefined) => isCall(node) && node.arguments.length === 0
  return (
    new RegExp(`\\b${variable.name}\\b(?!\\(\\)|[-\\w])`).test(templateText(unit.source)) ||
    tree.uses(variable).some((node) => !isBareCall(tree.parent(node)))
  )
}

const toggle: Writer = ({ arguments: [given = t.booleanLiteral(false), options] }, id, unit) => {
  const [value, action] = t.isArrayPattern(id)
    ? id.elements.map(variableOf)
    : [variableOf(given), variableOf(id)]
  if (options || !value) return undefined
  const [flipped, next] = [expression`!${valueOfRef(value)}`, invent('value')]
  return [
    ...(t.isArrayPattern(id) ? [statement`const ${value} = ${refOf(given)}`] : []),
    ...(!action
      ? []
      : isGivenArguments(action, unit)
        ? [
            statement`function ${action}(${annotate(Object.assign(use(next), { optional: true }), t.tsBooleanKeyword())}) { ${valueOfRef(value)} = ${next} ?? ${flipped} }`,
          ]
        : [statement`function ${action}() { ${valueOfRef(value)} = ${flipped} }`]),
  ]
}

const counter: Writer = ({ arguments: [first = t.numericLiteral(0), options] }, id, unit) => {
  if (!t.isObjectPattern(id) || !t.isLiteral(first) || (options && !t.isObjectExpression(options)))
    return undefined
  const names = new Map(
    id.properties.map((item) => [
      keyOf(item),
      t.isObjectProperty(item) ? variableOf(item.value) : undefined,
    ]),
  )
  const count = names.get('count') ?? invent('count')
  const [min, max] = [optionOf(options, 'min'), optionOf(options, 'max')]
  function assign(value: t.Expression): t.Statement {
    const capped = max ? expression`Math.min(${clone(max)}, ${value})` : value
    return statement`${valueOfRef(count)} = ${min ? expression`Math.max(${clone(min)}, ${capped})` : capped}`
  }
  const functions = [...names]
    .filter(([key]) => key !== 'count')
    .map(([key, action]) => {
      const [step, value] = [invent('step'), invent('value')]
      if (!action) return undefined
      if (key === 'set')
        return statement`function ${action}(${annotate(use(value), t.tsNumberKeyword())}) { ${assign(use(value))} }`
      if (key === 'reset' && !isGivenArguments(action, unit))
        return statement`function ${action}() { ${assign(clone(first))} }`
      if (key !== 'inc' && key !== 'dec') return undefined
      const hasStep = isGivenArguments(action, unit)
      const next = t.binaryExpression(
        key === 'inc' ? '+' : '-',
        valueOfRef(count),
        hasStep ? use(step) : t.numericLiteral(1),
      )
      return statement`function ${action}(${hasStep ? [t.assignmentPattern(use(step), t.numericLiteral(1))] : []}) { ${assign(next)} }`
    })
  return functions.every((node) => node !== undefined)
    ? [statement`const ${count} = ${refOf(first)}`, ...functions]
    : undefined
}

const model: Writer = ({ arguments: [props, key, emit, options] }, id) => {
  const name = textOf(key)
  if (!props || !name || !emit || options || !t.isIdentifier(id)) return undefined
  const value = invent('value')
  return [
    statement`const ${id} = ${vueFunction('computed')}({ get: () => ${member(props, name)}, set: (${value}) => ${emit}(${t.stringLiteral(`update:${name}`)}, ${value}) })`,
  ]
}

const title: Writer = ({ arguments: [given, options] }, id, unit) => {
  if (!given || options || (id && (!t.isIdentifier(id) || textOf(given) === undefined)))
    return undefined
  const variable = variableOf(id) ?? invent('pageTitle')
  const declaration = statement`const ${variable} = ${id ? refOf(given) : expression`${vueFunction('computed')}(() => ${asPlainValue(given)})`}`
  if (isHookName(variableOf((unit.node as t.FunctionDeclaration).id)?.name ?? 'useUnnamed'))
    return [
      declaration,
      statement`${vueFunction('watchEffect')}(() => { document.title = ${valueOfRef(variable)} })`,
    ]

  declaration.extra = { isTitle: true }
  return [declaration]
}

/** React puts a `title` in the head, wherever it is rendered. */
export function renderTitle(unit: Unit): void {
  const last = unit.body.at(-1)
  const [variable] = unit.body.filter((node) => node.extra?.isTitle).flatMap(variablesOf)
  if (!variable || !t.isReturnStatement(last) || !last.argument) return
  last.argument = fragment([
    element(t.jsxIdentifier('title'), [], asChildren(use(variable))),
    ...asChildren(last.argument),
  ])
}

const WRITERS: Record<string, Writer> = {
  useToggle: toggle,
  useCounter: counter,
  useVModel: model,
  useTitle: title,
  computedAsync: asyncComputed,
  asyncComputed,
  useAsyncState: asyncState,
  useFetch: fetching,
}

export const isWrittenPlainly = (name: string): boolean => Object.hasOwn(WRITERS, name)

export function writePlainly(node: t.Statement, unit: Unit): t.Statement[] {
  const { id, init = expressionOf(node) } = declaratorOf(node) ?? {}
  const name = nameCalled(fetchCall(init)?.call ?? init)
  const lines = isWrittenPlainly(name) && WRITERS[name]!(init as Call, id, unit)
  if (!lines) return [node]
  unit.source.explain(
    node,
    `React needs no \`${name}\`: these few lines do its job.`,
    'state',
    name,
  )
  return lines.map((line, index) => (index === 0 ? inherit(line, node) : at(line, node)))
}
