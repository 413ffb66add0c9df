// The few internals of React that the probes read. The probe tests fail if they change.

export interface Hook {
  memoizedState: unknown
  queue: { getSnapshot?: unknown; dispatch?: unknown } | null
  next: Hook | null
}

export interface ContextRead {
  context: unknown
  memoizedValue: unknown
  next: ContextRead | null
}

/** React's record of one element on the page. `alternate` is the one from the previous commit. */
export interface Fiber {
  tag: number
  type: unknown
  flags: number
  stateNode: unknown
  return: Fiber | null
  child: Fiber | null
  sibling: Fiber | null
  alternate: Fiber | null
  deletions: Fiber[] | null
  memoizedProps: Record<string, unknown>
  memoizedState: unknown
  dependencies: { firstContext: ContextRead | null } | null
}

export interface FiberRoot {
  current: Fiber
  containerInfo: Element
}

const [FUNCTION, CLASS, FORWARD_REF, MEMO, SIMPLE_MEMO] = [0, 1, 11, 14, 15]
const PERFORMED_WORK = 1

export const isClass = (fiber: Fiber): boolean => fiber.tag === CLASS
export const isMemo = (fiber: Fiber): boolean =>
  fiber.tag === SIMPLE_MEMO || fiber.return?.tag === MEMO
export const didRender = (fiber: Fiber): boolean => (fiber.flags & PERFORMED_WORK) !== 0

export function isComponent({ tag }: Fiber): boolean {
  return tag === FUNCTION || tag === CLASS || tag === FORWARD_REF || tag === SIMPLE_MEMO
}

export function fiberOf(element: Element): Fiber | null {
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'))
  return key ? (Reflect.get(element, key) as Fiber) : null
}

export function firstElement(fiber: Fiber | null): Element | null {
  if (!fiber) return null
  if (fiber.stateNode instanceof Element) return fiber.stateNode
  for (let child = fiber.child; child; child = child.sibling) {
    const element = firstElement(child)
    if (element) return element
  }
  return null
}

export type ComponentFunction = ((...args: never[]) => unknown) & { displayName?: string }

/** The function or class inside any `memo` or `forwardRef`; undefined for a tag such as `div`. */
export function functionOf(type: unknown): ComponentFunction | undefined {
  if (typeof type === 'function') return type as ComponentFunction
  if (typeof type !== 'object' || type === null) return undefined
  const wrapper = type as { type?: unknown; render?: unknown }
  return functionOf(wrapper.type ?? wrapper.render)
}

/** The name to trace a component under, or undefined to leave it out. */
export type NameOf = (component: ComponentFunction) => string | undefined
