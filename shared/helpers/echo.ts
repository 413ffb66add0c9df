/**
 * Set while one app repeats what its twin has just done. Its handlers then run as usual, but what
 * leaves the page, a download or a request, must not happen twice.
 */
export const echo = { isOn: false }
