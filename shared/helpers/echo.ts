/**
 * Set while one app repeats what its twin has just done. Its handlers then run as usual, but what
 * leaves the page, a download or a request, must not happen twice.
 */
export const echo: {
  isOn: boolean
  /** Repeats a gesture that is still waiting for its frame. */
  catchUp?(): void
} = { isOn: false }
