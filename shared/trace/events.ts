import type { Framework } from '../helpers/framework'

/** A component told its parent something: an `emit` in Vue, a callback prop in React. */
export interface ComponentEvent {
  kind: 'event'
  framework: Framework
  component: string
  name: string
  args: string
  /** Not to a parent: a field told the component, through `v-model` or `onChange`. */
  isField?: boolean
  /** The line that sent it, where that is known. */
  place?: { file: string; line: number }
}

export interface StoreAction {
  kind: 'action'
  framework: Framework
  /** A Redux action's type, or a Pinia action's name. */
  name: string
  args: string
  /** The Pinia action or the thunk that dispatched it. */
  via?: string
  /** It began in the other store, and came through the link. */
  isLinked?: boolean
  /** This only adds the changes of an action that was recorded when it began. */
  isOutcome?: boolean
  /** On the Vue side: the store is Redux, and not Pinia. */
  isRedux?: boolean
  changes: string[]
}

/**
 * `slot` is Vue's: state read by the component or its slot content, which Vue tracks as one.
 * `deferred` is React's: the second render that `useDeferredValue` asks for.
 */
export const REASONS = [
  'props',
  'state',
  'slot',
  'store',
  'context',
  'deferred',
  'parent',
  'forced',
] as const
export type Reason = (typeof REASONS)[number]

export interface Render {
  kind: 'render'
  framework: Framework
  /** The component. */
  name: string
  phase: 'mounted' | 'rendered' | 'unmounted'
  reasons: Reason[]
  /** The props that changed. A new function counts only where props are compared. */
  props: string[]
}

export type TraceEvent = ComponentEvent | StoreAction | Render

/**
 * Where probes send what they see. A render comes with a way to find its place on the page, and a
 * field's event with the function that handles it.
 */
export type Recorder = (event: TraceEvent, locate?: () => Element | null, handler?: object) => void

/** What the user did. */
export interface Cause {
  title: string
  /** The side it was done on, where there are two. */
  origin?: Framework
  /** Causes in a row with the same key share a step, as keystrokes in one field do. */
  foldKey?: unknown
}

export type Row = TraceEvent & { count: number }

export interface Step {
  id: number
  title: string
  origin?: Framework
  /** The side that had no twin of the element, and so could not repeat the gesture. */
  missingTwin?: Framework
  rows: Row[]
}

export function render(
  framework: Framework,
  name: string,
  phase: Render['phase'],
  why: Pick<Render, 'reasons' | 'props'> = { reasons: [], props: [] },
): Render {
  return { kind: 'render', framework, name, phase, ...why }
}

/** The title of a step that no gesture began. */
export const UNPROMPTED = 'Later, with no interaction'
export const REPLIED = 'The server replied'
