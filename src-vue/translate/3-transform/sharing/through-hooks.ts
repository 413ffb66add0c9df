// Before: function provideCart() { provide(key, cart) }, and function useCart() { return inject(key) }
// After: a hook that returns the value for its caller to put in the context, and one that reads the context.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { injectedBy, providedBy } from '../../2-analyse/shape'
import { annotate, expression, statement } from '../../syntax/code'
import { bare, leaves, type Call } from '../../syntax/nodes'
import { declaratorOf, expressionOf } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { returns } from '../effects/callbacks'
import { contextFor } from './context'
import { give } from './give'

/** A composable that only hands on an injection. Its callers then take it as they would from `inject`. */
export function forwardInjection(unit: Unit, key: string): boolean {
  const { source, body } = unit
  const last = body.at(-1)
  const holder = body.length === 1 && t.isReturnStatement(last) ? undefined : declaratorOf(body[0])
  const call = bare(holder ? holder.init : t.isReturnStatement(last) ? last.argument : undefined)
  const isHandedOn =
    !holder ||
    (t.isReturnStatement(last) &&
      variableOf(bare(last.argument)) === variableOf(holder.id) &&
      body.slice(1, -1).every((node) => t.isIfStatement(node) && leaves(node.consequent)))
  const context =
    vueCall(call) === 'inject' && (call as Call).arguments.length === 1 && isHandedOn
      ? contextFor((call as Call).arguments[0], source)
      : undefined
  if (!context) return false
  injectedBy.set(source.project.facts, key, context.name)
  const read = expression`${source.react('useContext')}(${context.variable})`
  if (holder) Object.assign(holder, { id: annotate(holder.id, undefined), init: read })
  else Object.assign(last!, { argument: source.allowsTypes ? t.tsNonNullExpression(read) : read })
  unit.node.returnType = null
  source.explain(
    call!,
    '`useContext` reads the value from the nearest provider above.',
    'provide-inject',
    'inject',
  )
  return true
}

/** A hook renders nothing, so it returns what the composable provided. */
export function returnProvision(unit: Unit, key: string): void {
  const { source } = unit
  const [node, other] = unit.body.filter((next) => vueCall(expressionOf(next)) === 'provide')
  const [name, value] = node ? (expressionOf(node) as Call).arguments : []
  const context = value && !other && !returns(unit.node) ? contextFor(name, source) : undefined
  if (!context) return
  providedBy.set(source.project.facts, key, context.name)
  unit.body = [
    ...unit.body.filter((next) => next !== node),
    at(statement`return ${give(unit, context.name, value as t.Expression)}`, node!),
  ]
  unit.node.returnType = null
  source.explain(
    node!,
    'A hook cannot provide: it returns the value, and the component that calls it renders the context.',
    'provide-inject',
    'provide',
  )
}
