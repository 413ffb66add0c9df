// Which events each element listens for, which shows what else than a control can be used.
const heard = new WeakMap<EventTarget, Set<string>>()

/** An element with this many kinds of listener hears them on behalf of all that it holds. */
const DELEGATE_TYPES = 25

export function noteListeners(): void {
  const { addEventListener } = EventTarget.prototype
  EventTarget.prototype.addEventListener = function (this: EventTarget | undefined, type, ...rest) {
    const target = this ?? window
    heard.set(target, (heard.get(target) ?? new Set<string>()).add(type))
    addEventListener.call(target, type, ...rest)
  }
}

const listens = (target: EventTarget, pattern: RegExp): boolean =>
  [...(heard.get(target) ?? [])].some((type) => pattern.test(type))

const isDelegate = (target: EventTarget): boolean => (heard.get(target)?.size ?? 0) > DELEGATE_TYPES

export const hears = (target: EventTarget, pattern: RegExp): boolean =>
  listens(target, pattern) && !isDelegate(target)

/** Whether the element, or one around it, listens for this. */
export const isHeard = (element: Element | null, pattern: RegExp): boolean =>
  element !== null && (listens(element, pattern) || isHeard(element.parentElement, pattern))

/** Whether something around the element hears all its events, so that any of them may matter. */
export const isDelegated = (element: Element | null): boolean =>
  element !== null && (isDelegate(element) || isDelegated(element.parentElement))
