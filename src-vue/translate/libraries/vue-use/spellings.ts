// Before: usePreferredDark(), onKeyUp('a', run), or breakpoints.smaller('md').
// After: the more general function of VueUse's that each is short for.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { vueFunction } from '../../1-read/vue-names'
import { nameOf } from '../../3-transform/effects/previous'
import { isPath } from '../../3-transform/effects/watch-sources'
import { expression, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import {
  isCall,
  isCallback,
  keyOf,
  mentions,
  methodCall,
  optionOf,
  resultOf,
  textOf,
  type Call,
  type Member,
} from '../../syntax/nodes'
import { declaratorOf, expressionOf, variablesOf } from '../../syntax/statements'
import { invent, variableOf, type Variable } from '../../syntax/variable'
import { at, inherit, rewrite } from '../../syntax/walk'
import { nameCalled, vueUseFunction } from './names'

const TAILWIND = { sm: 640, md: 768, lg: 1024, xl: 1280, '2xl': 1536 }

const QUERIES: Record<string, (from: number, to: number) => string> = {
  greaterOrEqual: (from) => `(min-width: ${from}px)`,
  greater: (from) => `(min-width: ${from + 0.1}px)`,
  smallerOrEqual: (from) => `(max-width: ${from}px)`,
  smaller: (from) => `(max-width: ${from - 0.1}px)`,
  between: (from, to) => `(min-width: ${from}px) and (max-width: ${to - 0.1}px)`,
}

const mediaQuery = (query: string) =>
  expression`${vueUseFunction('useMediaQuery')}(${t.stringLiteral(query)})`

function widthOf(table: t.Node | undefined, name: string | undefined): number {
  if (variableOf(table)?.imported?.name === 'breakpointsTailwind')
    return TAILWIND[name as keyof typeof TAILWIND] ?? NaN
  const width = optionOf(table, name ?? '')
  return t.isNumericLiteral(width) ? width.value : NaN
}

function spellOutBreakpoints(unit: Unit): void {
  const isMade = (node: t.Node | null | undefined): node is Call =>
    nameCalled(node) === 'useBreakpoints' && (node as Call).arguments.length === 1
  const holders = unit.body.filter((node) => isMade(declaratorOf(node)?.init))
  rewrite(unit.block, (node) => {
    const { object, name = '', args = [] } = methodCall(node) ?? {}
    const made =
      declaratorOf(holders.find((next) => variablesOf(next).includes(variableOf(object)!)))?.init ??
      object
    if (!isMade(made) || !Object.hasOwn(QUERIES, name)) return undefined
    const [from = NaN, to = 0] = args.map((next) => widthOf(made.arguments[0], textOf(next)))
    return Number.isNaN(from + to) ? undefined : mediaQuery(QUERIES[name]!(from, to))
  })
  const isUsed = (variable: Variable, holder: t.Node) =>
    templateText(unit.source).includes(variable.name) ||
    unit.body.some((node) => node !== holder && mentions(node, variable))
  unit.body = unit.body.filter(
    (node) =>
      !holders.includes(node) || variablesOf(node).some((variable) => isUsed(variable, node)),
  )
}

export const templateText = ({ project, path }: Source): string =>
  /<template[^]*<\/template>/.exec(project.files[path] ?? '')?.[0] ?? ''

function generalCall(call: Call): t.Expression | undefined {
  const name = nameCalled(call)
  const [first, second] = call.arguments
  const to = (other: string, args: t.Node[]) => expression`${vueUseFunction(other)}(${args})`
  if (name === 'usePreferredDark') return mediaQuery('(prefers-color-scheme: dark)')
  if (/^(useDebounce|debouncedRef)$/.test(name)) return to('refDebounced', call.arguments)
  if (name === 'useEventListener')
    return to(name, [
      ...(textOf(first) ? [t.identifier('window')] : []),
      ...call.arguments.map((next) =>
        t.isBooleanLiteral(next) ? expression`{ capture: ${next} }` : next,
      ),
    ])
  if (!/^onKey(Stroke|Down|Up)$/.test(name) || call.arguments.length > 2) return undefined
  const type = t.stringLiteral(name === 'onKeyUp' ? 'keyup' : 'keydown')
  if (!second || t.isBooleanLiteral(first))
    return to('useEventListener', [t.identifier('window'), type, second ?? first!])
  if (isCallback(first)) return undefined
  return Object.assign(to('onKeyStroke', call.arguments), {
    extra: name === 'onKeyUp' ? { keyEvent: type.value } : {},
  })
}

/** A watcher of the debounced value. */
function spellOutWatcher(node: t.Statement): t.Statement[] {
  const call = expressionOf(node)
  if (!isCall(call) || !/^(watchDebounced|debouncedWatch)$/.test(nameCalled(call))) return [node]
  const [watched, callback, options] = call.arguments
  const isPlain =
    t.isObjectExpression(options) && options.properties.every((item) => keyOf(item) === 'debounce')
  const value = isCallback(watched) ? resultOf(watched) : watched
  if (!isPlain || !value || !isPath(value)) return [node]
  const settled = invent(
    prefixed('debounced', nameOf(keyOf(value) === 'value' ? (value as Member).object : value)),
  )
  return [
    inherit(
      statement`const ${settled} = ${vueUseFunction('refDebounced')}(${watched!}, ${optionOf(options, 'debounce') ?? t.numericLiteral(0)})`,
      node,
    ),
    at(statement`${vueFunction('watch')}(${settled}, ${callback!})`, node),
  ]
}

export function spellOutShorthands(unit: Unit): void {
  spellOutBreakpoints(unit)
  unit.body = unit.body.flatMap(spellOutWatcher)
  for (const node of unit.body) {
    const call = declaratorOf(node)?.init ?? expressionOf(node)
    const general = isCall(call) && generalCall(call)
    if (general) rewrite(node, (next) => (next === call ? general : undefined))
  }
}
