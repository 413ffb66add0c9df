import type { Framework } from './framework'

/**
 * Set while one app repeats what its twin has just done. Its handlers then run as usual, but what
 * leaves the page, a download or a request, must not happen twice.
 */
export const echo: {
  isOn: boolean
  /** Repeats now a gesture that is waiting for the next paint, if this side made it, or either did. */
  catchUp?(leader?: Framework): void
} = { isOn: false }
