import { camelize, prefixed, toName } from '../../syntax/names'
import type { Type } from '../../syntax/type'
import { fact, listFact } from '../project/facts'

/** What a parent must know of a component: the React name for each of its Vue names. */
export interface Contract {
  props: Record<string, { name: string; isBoolean: boolean }>
  events: Record<string, string>
  slots: Record<string, { name: string; isScoped: boolean; isInline: boolean }>
  /** Props that it changed in place, and now hands back. */
  changes: string[]
  /** It may call several callbacks with no render between them. */
  emitsInBursts: boolean
  /** It compares its props with the previous ones. */
  watches: boolean
  /** The name of the type that its `ref` holds. */
  handle?: string
}

export const contracts = fact<Contract>('contract')

/**
 * How parents use a component: `parent`, `attribute <name>`, `unbound <model>`,
 * `unheard <model>`, `ref`, or `member <name>` for what they reach through a ref.
 */
export const usages = listFact('usage')

/** The types of what parents pass for a prop, keyed by `<path> <prop>`. */
export const passedTypes = listFact<Type>('passed')

export const propName = (name: string): string =>
  name === 'modelValue' ? 'value' : name === 'class' ? 'className' : name

export function callbackName(event: string): string {
  const model = /^update:(.+)/.exec(camelize(event))?.[1]
  if (!model) return prefixed('on', event)
  return model === 'modelValue' ? 'onChange' : `${prefixed('on', model)}Change`
}

export function slotName(name: string, isScoped: boolean): string {
  if (name === 'default') return 'children'
  return isScoped ? prefixed('render', name) : toName(name)
}
