// Before: const { data } = useQuery({ queryKey: ['user', id] }), where `id` and `data` are refs.
// After: the same call, with plain values on both sides, under a QueryClientProvider.
import * as t from '@babel/types'
import { isScript, isTest } from '../../1-read/project/paths'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import type { Shape } from '../../2-analyse/shape'
import type { Reader } from '../../3-transform/setup/declarations'
import {
  asPlainValue,
  functionShape,
  receiveReady,
  valueShape,
} from '../../3-transform/sharing/ready-hook'
import { expression, member, property, statement } from '../../syntax/code'
import { asChildren, attributeOf, element, tagFor } from '../../syntax/jsx'
import { isCall, isCallback, keyOf, methodCall, optionOf, type Call } from '../../syntax/nodes'
import { declaratorOf, returnedBy } from '../../syntax/statements'
import { BOOLEAN, NULL, NUMBER, union, UNKNOWN } from '../../syntax/type'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'
import { takeInstallation, type Installation, type Wrapper } from './plugins'

const PACKAGE = '@tanstack/react-query'

const FLAGS =
  'isPending isLoading isFetching isError isSuccess isIdle isPaused isStale isFetched isFetchedAfterMount isRefetching isInitialLoading isLoadingError isRefetchError isPlaceholderData isPreviousData isEnabled hasNextPage hasPreviousPage isFetchingNextPage isFetchingPreviousPage'
const VALUES =
  'data error status fetchStatus variables context failureCount failureReason dataUpdatedAt errorUpdatedAt submittedAt'
const FUNCTIONS = 'refetch remove mutate mutateAsync reset fetchNextPage fetchPreviousPage'

const fieldsFor = (names: string, shape: Shape) =>
  Object.fromEntries(names.split(' ').map((name) => [name, shape]))

const RESULT: Shape = {
  kind: 'group',
  isList: false,
  fields: {
    ...fieldsFor(FLAGS, valueShape(BOOLEAN)),
    ...fieldsFor(VALUES, valueShape(union(UNKNOWN, NULL))),
    ...fieldsFor(FUNCTIONS, functionShape(false)),
  },
}

const GIVES_RESULT = /^use((Infinite)?Query|Mutation)$/

function nameOfHook(call: t.Node | null | undefined): string {
  const imported = isCall(call) ? variableOf(call.callee)?.imported : undefined
  return imported?.source === PACKAGE ? imported.name : ''
}

/** A composable of the author's that gives a query as it is. */
function givesResult(call: Call, source: Source): boolean {
  const { node, path = '' } = source.declared(variableOf(call.callee)) ?? {}
  const target = declaratorOf(node)?.init ?? node
  if (!t.isFunction(target) || !source.project.files[path]?.includes('@tanstack/vue-query'))
    return false
  const results = returnedBy(target)
  return (
    results.length > 0 &&
    results.every(
      (next) => isCall(next) && t.isIdentifier(next.callee) && GIVES_RESULT.test(next.callee.name),
    )
  )
}

/** Vue Query opens a ref at any depth, and calls a getter in a key or in `enabled`. */
function openRefs(node: t.Node, takesGetter: boolean): t.Expression {
  const value =
    isCallback(node) && (!takesGetter || node.params.length > 0) ? node : asPlainValue(node)
  if (t.isArrayExpression(value))
    value.elements = value.elements.map((item) =>
      t.isExpression(item) ? openRefs(item, takesGetter) : item,
    )
  for (const item of t.isObjectExpression(value) ? value.properties : [])
    if (t.isObjectProperty(item))
      item.value = openRefs(item.value, /^(queryKey|enabled)$/.test(keyOf(item) ?? ''))
  return value
}

export function openQueryOptions(unit: Unit): void {
  const isGivenOptions = (node: t.Node): node is Call =>
    /^(use|(infiniteQ|q)ueryOptions)/.test(nameOfHook(node)) ||
    /^(\w+Queries|[gs]etQueryData|\w*[fF]etchQuery|ensureQueryData)$/.test(
      methodCall(node)?.name ?? '',
    )
  if (!unit.source.project.files[unit.source.path]?.includes('@tanstack/vue-query')) return
  for (const call of findAll(unit.block, isGivenOptions)) {
    const [first] = call.arguments
    if (!t.isExpression(first)) continue
    call.arguments[0] = openRefs(first, true)
    // An updater is called at once.
    if (isCallback(call.arguments[1])) mark(call.arguments[1], 'renewed')
    if (!nameOfHook(call)) continue
    // The hook keeps the callbacks of the latest render.
    for (const item of t.isObjectExpression(call.arguments[0]) ? call.arguments[0].properties : [])
      if (!t.isSpreadElement(item)) mark(t.isObjectProperty(item) ? item.value : item, 'renewed')
    unit.source.explain(
      call,
      'A query takes plain values and gives plain values, and runs again when its key changes.',
      'server-state',
      'TanStack Query',
    )
  }
}

export const queryReader =
  (unit: Unit): Reader =>
  (declarator, call, node) => {
    const name = nameOfHook(call)
    const variable = variableOf(declarator.id)
    if (name === 'useQueryClient' && variable) variable.stability = 'constant'
    else if (/^useIs(Fetch|Mutat)ing$/.test(name))
      receiveReady(unit, name, valueShape(NUMBER), declarator.id as t.LVal)
    else if (GIVES_RESULT.test(name) || givesResult(call, unit.source)) {
      if (
        t.isObjectPattern(declarator.id) &&
        declarator.id.properties.some((item) => keyOf(item) === 'suspense')
      )
        unit.source.manual(
          node,
          'React’s query has no `suspense` to wait for: call `useSuspenseQuery` instead.',
          'server-state',
          'TanStack Query',
        )
      declarator.id = receiveReady(unit, 'query', RESULT, declarator.id as t.LVal)
    } else return undefined
    return [node]
  }

/** For a plugin that some other file installs: its client if that is exported, and otherwise a new one. */
function installedElsewhere(source: Source): Installation | undefined {
  const { project, program } = source
  const scripts = project.paths.filter((path) => isScript(path) && !isTest(path))
  const holder = program.body.find((node) => !t.isImportDeclaration(node))
  if (!holder || !scripts.some((path) => project.files[path]!.includes('VueQueryPlugin')))
    return undefined
  const path = scripts.find((next) => /export const queryClient\b/.test(project.files[next]!))
  if (path)
    return {
      holder,
      options: t.objectExpression([property('queryClient', source.exported(path, 'queryClient'))]),
    }
  source.manual(
    holder,
    'Another file installed `VueQueryPlugin`: give its options to this `QueryClient`.',
    'server-state',
    'TanStack Query',
  )
  return { holder }
}

export function queryProvider(source: Source): Wrapper | undefined {
  const { holder, options } =
    takeInstallation('@tanstack/vue-query', source) ?? installedElsewhere(source) ?? {}
  if (!holder) return undefined
  const declared = declaratorOf(source.declared(variableOf(options))?.node)?.init
  const option = (name: string) =>
    optionOf(options, name) ?? (optionOf(declared, name) && member(options!, name))
  const config = option('queryClientConfig')
  let client = option('queryClient')
  if (options && !client && !config)
    source.manual(
      options,
      'These options of the plugin are left out: give them to `QueryClient`.',
      'server-state',
      'TanStack Query',
    )
  if (!client || t.isNewExpression(client)) {
    const variable = invent('queryClient')
    const made =
      client ??
      expression`new ${source.imports.value(PACKAGE, 'QueryClient')}(${config ? [config] : []})`
    const { body } = source.program
    body.splice(
      body.indexOf(holder),
      0,
      mark(statement`const ${variable} = ${made}`, 'blankBefore'),
    )
    client = use(variable)
  }
  return (markup) =>
    element(
      tagFor(source.imports.value(PACKAGE, 'QueryClientProvider')),
      [attributeOf('client', client)],
      asChildren(markup),
    )
}
