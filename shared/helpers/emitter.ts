export type Stop = () => void

export interface Emitter<Args extends unknown[]> {
  on(listener: (...args: Args) => void): Stop
  emit(...args: Args): void
}

export function createEmitter<Args extends unknown[] = []>(): Emitter<Args> {
  const listeners = new Set<(...args: Args) => void>()
  return {
    on(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    emit(...args) {
      for (const listener of [...listeners]) listener(...args)
    },
  }
}

/** One function that stops them all. */
export function stopAll(...stops: Stop[]): Stop {
  return () => stops.forEach((stop) => stop())
}

/** `addEventListener` that returns its own undo. */
export function listen<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
  options?: AddEventListenerOptions,
): Stop {
  target.addEventListener(type, listener as EventListener, options)
  return () => target.removeEventListener(type, listener as EventListener, options)
}
