import type { Recorder } from '../../trace/events'
import type { Exports, Libraries } from './libraries'

export interface AppRouter {
  address: string
  /** To an address, or by so many steps of its history. */
  go(to: string | number): void
}

/** A framework's part of the frame. */
export interface Runtime {
  /** The core libraries, with probes attached to the apps and stores made through them. */
  libraries: Libraries
  /** For a library that arrives later, in a pack: the exports to put in place of its own. */
  probes?: Record<string, (exports: Exports) => Exports>
  /** Mounts a component the usual way, for a program with no `main` file. */
  mount(component: unknown, element: Element): void
  setStrict?(isStrict: boolean, libraries: Libraries): void
  /** The app's router, if it has one. */
  router(): AppRouter | undefined
  unmountAll(): void
  /** While an error is being reported: where the element that was rendering was written. */
  ownerStack?(error: unknown): string | undefined
}

export interface RuntimeContext {
  record: Recorder
  /** The name of a function written in the program; undefined for one from a library. */
  ownName(code: { name: string }): string | undefined
}
