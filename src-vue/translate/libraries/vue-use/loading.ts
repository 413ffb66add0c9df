// Before: computedAsync, useAsyncState and useFetch.
// After: refs, and the function or watcher that loads into them, which become an effect that ignores a late reply.
import * as t from '@babel/types'
import { valueOfRef } from '../../1-read/options/this'
import { vueFunction } from '../../1-read/vue-names'
import { asPlainValue } from '../../3-transform/sharing/ready-hook'
import { expression, member, statement, tsType, withTypeArgument } from '../../syntax/code'
import {
  isCall,
  isCallback,
  keyOf,
  methodCall,
  optionOf,
  resultOf,
  typeArgumentsOf,
  type Call,
} from '../../syntax/nodes'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import { nameCalled, type Writer } from './names'

const refFor = (variable: Variable, value: t.Node, type?: t.TSType) =>
  statement`const ${variable} = ${withTypeArgument(expression`${vueFunction('ref')}(${value})`, type)}`

/** The variables that a pattern takes, if they are all among these. */
function takenFrom(id: t.Node | undefined, known: RegExp): Map<string, Variable> | undefined {
  if (!t.isObjectPattern(id)) return undefined
  const entries = id.properties.map(
    (item) =>
      [keyOf(item) ?? '', t.isObjectProperty(item) ? variableOf(item.value) : undefined] as const,
  )
  return entries.every(([key, variable]) => known.test(key) && variable)
    ? new Map(entries as [string, Variable][])
    : undefined
}

/** Statements for the names that were taken. The others need no state. */
function forTaken(taken: Map<string, Variable>) {
  const each =
    (write: (variable: Variable, value: t.Node) => t.Statement) =>
    (values: Record<string, t.Node>) =>
      Object.entries(values).flatMap(([key, value]) =>
        taken.has(key) ? write(taken.get(key)!, value) : [],
      )
  return {
    declare: each((variable, value) => refFor(variable, value)),
    assign: each((variable, value) => statement`${valueOfRef(variable)} = ${value}`),
  }
}

const [yes, no] = [() => t.booleanLiteral(true), () => t.booleanLiteral(false)]

const awaited = (load: t.Node): t.Node => {
  const result = isCallback(load) ? (resultOf(load) ?? expression`${load}()`) : load
  return t.isAwaitExpression(result) ? result.argument : result
}

export const asyncComputed: Writer = (call, id) => {
  const [load, initial = expression`undefined`, options] = call.arguments
  const variable = variableOf(id)
  if (!variable || !isCallback(load) || load.params.length > 0 || options) return undefined
  const [isStale, onCleanup, value] = [invent('isStale'), invent('onCleanup'), invent('value')]
  return [
    refFor(variable, initial, typeArgumentsOf(call)[0]),
    statement`${vueFunction('watchEffect')}(async (${onCleanup}) => {
      let ${isStale} = false
      ${onCleanup}(() => { ${isStale} = true })
      const ${value} = await ${awaited(load)}
      if (!${isStale}) ${valueOfRef(variable)} = ${value}
    })`,
  ]
}

export const asyncState: Writer = (call, id) => {
  const [load, initial, options] = call.arguments
  const taken = takenFrom(id, /^(state|isLoading|isReady|error)$/)
  if (!taken?.has('state') || !load || !initial || options || !(isCallback(load) || isCall(load)))
    return undefined
  const { declare, assign } = forTaken(taken)
  const error = invent('reason')
  return [
    refFor(taken.get('state')!, initial, typeArgumentsOf(call)[0]),
    ...(taken.has('error')
      ? [refFor(taken.get('error')!, expression`undefined`, tsType`unknown`)]
      : []),
    ...declare({ isLoading: yes(), isReady: no() }),
    statement`${vueFunction('onMounted')}(async () => {
      try { ${assign({ state: expression`await ${awaited(load)}`, isReady: yes() })} }
      catch (${error}) { ${taken.has('error') ? assign({ error: use(error) }) : statement`reportError(${error})`} }
      ${assign({ isLoading: no() })}
    })`,
  ]
}

/** `useFetch(url)`, with `.get()`, `.json()` or `.text()` after it. */
export function fetchCall(
  node: t.Node | null | undefined,
): { call: Call; isJson: boolean } | undefined {
  if (isCall(node) && nameCalled(node) === 'useFetch') return { call: node, isJson: false }
  const { object, name = '', args = [] } = methodCall(node) ?? {}
  const inner = /^(get|json|text)$/.test(name) && args.length === 0 ? fetchCall(object) : undefined
  return inner && { ...inner, isJson: inner.isJson || name === 'json' }
}

export const fetching: Writer = (chain, id) => {
  const { call, isJson } = fetchCall(chain)!
  const [url, options] = call.arguments
  const taken = takenFrom(id, /^(data|error|isFetching|isFinished)$/)
  const refetches =
    t.isObjectExpression(options) &&
    options.properties.length === 1 &&
    t.isBooleanLiteral(optionOf(options, 'refetch'), { value: true })
  if (!taken?.has('data') || !url || (options && !refetches)) return undefined
  const { declare, assign } = forTaken(taken)
  const [response, error] = [invent('response'), invent('reason')]
  const [type] = [...typeArgumentsOf(chain), ...typeArgumentsOf(call)]
  const address = () => asPlainValue(clone(url))
  const load = expression`async () => {
    ${refetches ? assign({ isFetching: yes(), isFinished: no(), error: t.nullLiteral() }) : []}
    try {
      const ${response} = await fetch(${address()})
      if (!${response}.ok) throw new Error(${response}.statusText)
      ${assign({ data: expression`await ${member(response, isJson ? 'json' : 'text')}()` })}
    } catch (${error}) {
      ${assign({ data: t.nullLiteral(), error: expression`(${error} as Error).message` })}
    }
    ${assign({ isFetching: no(), isFinished: yes() })}
  }`
  return [
    refFor(taken.get('data')!, t.nullLiteral(), type && t.tsUnionType([type, t.tsNullKeyword()])),
    ...(taken.has('error')
      ? [refFor(taken.get('error')!, t.nullLiteral(), tsType`string | null`)]
      : []),
    ...declare({ isFetching: yes(), isFinished: no() }),
    refetches
      ? statement`${vueFunction('watch')}(() => ${address()}, ${load}, { immediate: true })`
      : statement`${vueFunction('onMounted')}(${load})`,
  ]
}
