// The `vitest` pack.
import { expect } from './expect'
import { createRunner } from './runner'
import { restoreFrame, vi } from './vi'

/** A `vitest` module with no tests registered yet, and the way to run those that will be. */
export function createTesting(cleanUp: () => void) {
  const { api, runTests } = createRunner(cleanUp)
  return { vitest: { ...api, expect, vi }, runTests: () => runTests().finally(restoreFrame) }
}

export type CreateTesting = typeof createTesting
