import * as domMatchers from '@testing-library/jest-dom/matchers'
import {
  chai,
  customMatchers,
  getState,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
  type ExpectStatic,
  type MatchersObject,
} from '@vitest/expect'

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)

const chaiExpect = chai.expect as unknown as { extend(target: unknown, matchers: object): void }

/** Vitest's own `expect`, put together as Vitest does it, with jest-dom's matchers. */
export const expect = Object.assign(
  (value: unknown, message?: string) => chai.expect(value, message),
  chai.expect,
  Reflect.get(globalThis, Symbol.for('asymmetric-matchers-object')),
  {
    getState: () => getState(expect),
    setState: (state: object) => setState(state, expect),
    extend: (matchers: MatchersObject) => chaiExpect.extend(expect, matchers),
  },
) as ExpectStatic

Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: expect, configurable: true })
setState({ assertionCalls: 0 }, expect)
expect.extend({ ...customMatchers, ...domMatchers } as MatchersObject)
