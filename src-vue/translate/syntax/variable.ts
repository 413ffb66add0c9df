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

/** What a child can ask about one of its props. */
export type Question =
  /** Does calling this callback twice leave something different? */
  | 'accumulates'
  /** What is it when the child mounts? */
  | 'first value'
  /** In which `Way`s does it change? */
  | 'ways'
  /** Can it be the child's `key`, with no change that comes from inside the child? */
  | 'keyable'
  /** This one only tells: the child's state starts from it. */
  | 'captured'

/** What the owner of an object does with it. */
export type Way =
  | 'replaced'
  | 'in place'
  | 'item changed'
  /** It makes a change in place that may change nothing. */
  | 'same value'
  /** It makes two changes in one go, of which the second may undo the first. */
  | 'undone'
  /** It also holds the object, or one of its items, under another name. */
  | 'aliased'

/**
 * One binding. Identifiers point to it, so passes can move code and invent names freely;
 * names are settled once, before printing.
 */
export interface Variable {
  name: string
  /** Set on a name of ours, which gives way to the author's when they clash. */
  fallback?: string
  /** The author's name for a composable that has been given a hook's. */
  formerName?: string
  /** A computed whose result was itself a ref, and so was read through a second `.value`. */
  holdsRef?: boolean
  /** Other files import it by this name, so it never gives way. */
  isExported?: boolean
  imported?: { source: string; name: string }
  role?: Role
  /** The script reaches it through `.value`. */
  isRef?: boolean
  /** It wraps a composable's result in `reactive`, so its members have no `.value`. */
  opensRefs?: boolean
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
  /** For what a hook or a context gives: the names of all its members. */
  keys?: string[]
  /** What a bundle becomes where it is used whole. */
  whole?: () => t.Expression | undefined
  /** What a call to it becomes. */
  call?: (call: t.CallExpression | t.OptionalCallExpression) => t.Expression | undefined

  /** For an input: asks its owner for a way to change it. */
  writer?: (write: t.Node) => ((value: t.Expression) => t.Expression) | undefined
  /** For an input: asks its owner for its value right now. */
  latest?: () => t.Expression | undefined
  /** For a prop: what the parents answer. They are translated again once it has been asked. */
  askParents?: (question: Question) => unknown[]
  /** For an input that is not a prop: how its owner changes it. */
  ways?: Way[]
  /** For another file's computed that only picks from a list: that list, whose items it shares. */
  viewOf?: () => t.Expression | undefined
  /** Its declaration may go if nothing reads it. */
  isOptional?: boolean
  /** For a store's value: tells the store that a component starts from it. */
  onReadAtStart?: () => void
  /** State that stays state although nothing shows it, as a watcher or an effect was about it. */
  isSubject?: boolean
  /** It sets state, and does nothing else. */
  isSetter?: boolean

  /** For a callback prop: tells the parent that it is called from an old render. */
  onLateCall?: () => void
  /** For a model: the same, for the callback that assigning to it calls. */
  onLateWrite?: () => void
  /** For a local `reactive` object: the list that it is added to. */
  itemOf?: t.Expression
  /** For a ref from a hook: tells the hook that it holds an element. */
  onElement?: () => void
  /** For a function from a hook, a context or a store. */
  foreign?: {
    changes: () => Variable[]
    /** It changes the state of a component above this one. */
    changesOwner?: boolean
    /** The call as it is made outside any component, if it changes a store at once. */
    outside?: (args: t.Node[]) => t.Expression
    /** The components that start from a value which it changes at once. */
    awaitedBy?: () => string[]
    /** Calling it twice leaves something different from calling it once. */
    accumulates?: boolean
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
  /** A ref that the script uses whole, without `.value`. */
  | 'bareRef'
  | 'blankBefore'
  /** An arrow function that may lose its braces. */
  | 'concise'
  /** The `&&` of a `v-if`. */
  | 'condition'
  /** The conditional of a `v-if` and its `v-else`. */
  | 'branches'
  /** An interpolation. */
  | 'display'
  /** An assignment that stands for a change in place. */
  | 'inPlace'
  /** A prop or a function that is given to a component. */
  | 'onComponent'
  /** A `key` that the child asked for. */
  | 'askedFor'
  /** A callback that may be one of several with no render between them. */
  | 'inBursts'
  /** A callback that may be called long after the render that made it. */
  | 'calledLate'
  /** The call of a setter in an effect, a timer or after a reply. */
  | 'outsideEvent'
  /** A listener that each render sets afresh. */
  | 'renewed'
  /** Slot content, or an element with some as its children, that Vue may never evaluate. */
  | 'mayBeUnshown'
  /** The tag of a component that remembers nothing. */
  | 'stateless'
  /** A value that a child's state starts from. */
  | 'captured'
  /** A function that a child calls as it renders. */
  | 'scopedSlot'
  /** A use whose identity something compares. */
  | 'watched'
  /** An `Object.assign` that stands for replacing its target. */
  | 'replaces'
  /** A statement that must stay first in its effect. */
  | 'guard'

/** Leaves word on a node for a later pass. It survives cloning. */
export function mark<T extends t.Node>(node: T, name: Mark, value = true): T {
  node.extra = { ...node.extra, [name]: value }
  return node
}

export const isMarked = (node: t.Node | null | undefined, name: Mark): boolean =>
  node?.extra?.[name] === true
