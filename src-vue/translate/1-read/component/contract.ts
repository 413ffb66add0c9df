import { reactEvent } from '../../syntax/dom-names'
import { camelize, prefixed, toName } from '../../syntax/names'
import type { Type } from '../../syntax/type'
import type { Question } from '../../syntax/variable'
import { fact, listFact, type Facts } from '../project/facts'

export interface SlotTraits {
  isScoped?: boolean
  /** It sits in a line of text, where the spaces around its content show. */
  isInline?: boolean
  /** It is not always rendered. */
  isConditional?: boolean
  hasFallback?: boolean
  /** The component asks whether it was given. */
  isTested?: boolean
}

/** Stands for all the slots whose names are worked out at run time. */
export const DYNAMIC_SLOTS = '*'

/** What a parent must know of a component: the React name for each of its Vue names. */
export interface Contract {
  props: Record<string, { name: string; isBoolean: boolean }>
  events: Record<string, string>
  slots: Record<string, { name: string } & SlotTraits>
  /** The callbacks that it may call long after the render that gave them. */
  lateCallbacks: string[]
  /** It, or something inside it, remembers anything or has effects. */
  holdsState: boolean
  /** Props that it changed in place, and now hands back. */
  changes: string[]
  /** It may call several callbacks with no render between them. */
  emitsInBursts: boolean
  /** It compares its props with the previous ones. */
  watches: boolean
  /** The prop, by its React name, that must also be its `key`. */
  keyedBy?: { prop: string; field?: string }
  /** The name of the type that its `ref` holds. */
  handle?: string
}

export const contracts = fact<Contract>('contract')

/**
 * How parents use a component: `parent`, `attribute <name>`, `listener <event>`, `unbound <model>`,
 * `unheard <model>`, `omitted <prop>`, `options <kind>` for the values of the options in its slot, `member <name>` for
 * what they reach through a ref, `fresh` if they do so just after changing it, and `kept` under `KeepAlive`.
 */
const usagesByKind = listFact('usage')

export const usages = {
  /** What follows the kind. A component hears only of the kinds that it has asked for. */
  get: (facts: Facts, path: string, kind: string): string[] =>
    usagesByKind.get(facts, `${path} ${kind}`),
  add(facts: Facts, path: string, usage: string): void {
    const [kind, ...rest] = usage.split(' ')
    usagesByKind.add(facts, `${path} ${kind}`, rest.join(' '))
  },
}

/** The types of what parents pass for a prop, keyed by `<path> <prop>`. */
export const passedTypes = listFact<Type>('passed')

export const propName = (name: string): string =>
  name === 'modelValue' ? 'value' : name === 'class' ? 'className' : name

export function callbackName(event: string): string {
  // An author's own `on` is not said twice, unless that would give a DOM event's prop.
  const bareName = /^on([A-Z].*)/.exec(camelize(event))?.[1]
  if (bareName && !reactEvent(bareName.toLowerCase())) return `on${bareName}`
  const model = /^update:(.+)/.exec(camelize(event))?.[1]
  if (!model) return prefixed('on', event)
  return model === 'modelValue' ? 'onChange' : `${prefixed('on', model)}Change`
}

export function slotName(name: string, isScoped: boolean): string {
  if (name === 'default') return 'children'
  if (name === DYNAMIC_SLOTS) return 'slots'
  return isScoped ? prefixed('render', name) : toName(name)
}

/** What a child has asked about a prop, and what its parents say, keyed by `<path> <React name>`. */
export const questions = listFact<Question>('question')
export const answers = listFact<unknown>('answer')
