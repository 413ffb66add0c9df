import { count } from '../../helpers/text'
import { TEST_RUNNER } from '../own-libraries'
import { describeProblem, type Program } from '../program'
import type { CreateTesting } from '../testing'
import type { TestResult } from '../testing/runner'
import type { Libraries } from './libraries'
import { placeInStack } from './stack'

export type RunTests = () => Promise<TestResult[]>

const MARKS = { passed: '✓', failed: '✗', skipped: '–' }

/** Gives a program that is about to start a `vitest` of its own, if the pack is there. */
export function prepareTests(libraries: Libraries): RunTests | undefined {
  const createTesting = libraries.testing?.createTesting as CreateTesting | undefined
  if (!createTesting) return undefined
  const cleanUp = libraries['@testing-library/react']?.cleanup as (() => void) | undefined
  const { vitest, runTests } = createTesting(() => cleanUp?.())
  Object.assign(libraries, {
    vitest,
    [TEST_RUNNER]: { runTests },
    // Their matchers are part of `expect` already.
    '@testing-library/jest-dom': {},
    '@testing-library/jest-dom/vitest': {},
  })
  return runTests
}

/** The page of a project that has tests and no app. */
export function showResults(results: TestResult[], program: Program): void {
  const element = (tag: string, textContent = '', className = ''): HTMLElement =>
    Object.assign(document.createElement(tag), { textContent, className })
  const total = (state: TestResult['state']): number =>
    results.filter((result) => result.state === state).length

  const list = element('ul')
  list.style.cssText = 'list-style: none; padding: 0'
  for (const { name, state, failure, error } of results) {
    const item = list.appendChild(
      element('li', `${MARKS[state]} ${name}`, state === 'failed' ? 'error' : ''),
    )
    if (state !== 'failed') continue
    const place = placeInStack((error as Error | undefined)?.stack, program)
    item.append(element('pre', describeProblem({ ...place, message: failure! })))
  }
  const summary = `${count(results.length, 'test')}: ${total('passed')} passed, ${total('failed')} failed`
  document.body.replaceChildren(element('p', summary), list)
}
