import type * as t from '@babel/types'
import type { Type } from './type'

export type Role =
  /** `ref`, `reactive` or `data`. */
  | 'state'
  /** `computed`. */
  | 'derived'
  /** Changes from outside: a prop, or a value from a hook, a context or a store. */
  | 'input'
  /** Lasts between renders without causing one. */
  | 'box'
  /** A template ref. */
  | 'element'

/**
 * One binding. Identifiers point to it, so passes can move code and invent names freely;
 * names are settled once, before printing.
 */
export interface Variable {
  name: string
  /** Set on a name of ours, which gives way to the author's when they clash. */
  fallback?: string
  /** Other files import it by this name, so it never gives way. */
  isExported?: boolean
  imported?: { source: string; name: string }
  role?: Role
  /** The script reaches it through `.value`. */
  isRef?: boolean
  isProp?: boolean
  /** In React: `fixed` needs no place in a dependency list, and `constant` never changes there. */
  stability?: 'fixed' | 'constant'
  type?: Type
  annotation?: t.TSType
  /** How many parameters a function from another file takes. */
  arity?: number
  /** On a `v-for` alias: the field that its `key` reads. */
  keyField?: string
  /** A `v-for` index, which is surely inside its array. */
  isIndex?: boolean

  /** Stands for another expression, as a name from `toRefs` does. */
  alias?: () => t.Expression
  /** A bundle, such as `props` or a store, whose members become variables of their own. */
  member?: (key: string, at: t.Node) => t.Expression | undefined
  /** What a bundle becomes where it is used whole. */
  whole?: () => t.Expression | undefined
  /** What a call to it becomes. */
  call?: (call: t.CallExpression | t.OptionalCallExpression) => t.Expression | undefined

  /** For an input: asks its owner for a way to change it. */
  writer?: (write: t.Node) => ((value: t.Expression) => t.Expression) | undefined
  /** For an input: asks its owner for its value right now. */
  latest?: () => t.Expression | undefined
  /** For a ref from a hook: tells the hook that it holds an element. */
  onElement?: () => void
  /** For a function from a hook, a context or a store. */
  foreign?: {
    changes: () => Variable[]
    /** Told what may have changed since the render that it came from. */
    onCall?: (changed: Variable[] | 'late') => void
  }
}

/** A name of ours. */
export const invent = (name: string, rest: Partial<Variable> = {}): Variable => ({
  name,
  fallback: name,
  ...rest,
})

export function variableOf(node: t.Node | null | undefined): Variable | undefined {
  return node?.extra?.variable as Variable | undefined
}

export function bind<T extends t.Node>(node: T, variable: Variable): T {
  node.extra = { ...node.extra, variable }
  return node
}

export const use = (variable: Variable): t.Identifier =>
  bind<t.Identifier>({ type: 'Identifier', name: variable.name }, variable)

export const isReactive = (variable?: Variable): variable is Variable =>
  variable?.role === 'state' || variable?.role === 'derived' || variable?.role === 'input'

type Mark =
  | 'bareRef'
  | 'blankBefore'
  | 'concise'
  | 'condition'
  | 'display'
  | 'inPlace'
  | 'onComponent'
  | 'inBursts'
  | 'watched'
  | 'replaces'
  | 'guard'

/** Leaves word on a node for a later pass. It survives cloning. */
export function mark<T extends t.Node>(node: T, name: Mark, value = true): T {
  node.extra = { ...node.extra, [name]: value }
  return node
}

export const isMarked = (node: t.Node | null | undefined, name: Mark): boolean =>
  node?.extra?.[name] === true
