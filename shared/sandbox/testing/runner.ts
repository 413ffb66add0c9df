// The part of Vitest that collects tests and runs them. Its own runner needs Node or a server.
import { messageOf } from '../../helpers/text'

type Body = (...args: never[]) => unknown
type Mode = 'run' | 'skip' | 'only'
type Hook = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach'

export interface TestResult {
  /** With the names of the `describe` blocks around it. */
  name: string
  state: 'passed' | 'failed' | 'skipped'
  failure?: string
  /** What it threw. */
  error?: unknown
}

interface Test {
  name: string
  mode: Mode
  body?: Body
}

interface Suite extends Test {
  children: (Suite | Test)[]
  hooks: Record<Hook, Body[]>
}

const TIMEOUT_MS = 5000

const createSuite = (name: string, mode: Mode): Suite => ({
  name,
  mode,
  children: [],
  hooks: { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] },
})

const hasOnly = (node: Suite | Test): boolean =>
  node.mode === 'only' || ('children' in node && node.children.some(hasOnly))

function titleOf(template: string, row: unknown[], index: number): string {
  const values = [...row]
  const show = (value: unknown): string =>
    typeof value === 'object' ? JSON.stringify(value) : String(value)
  return template
    .replace(/%[sdifjo#]/g, (mark) => (mark === '%#' ? String(index) : show(values.shift())))
    .replace(/\$(\w+)/g, (text, key: string) =>
      key in Object(row[0]) ? show(Object(row[0])[key]) : text,
    )
}

/** `it` or `describe`, with `.only`, `.skip`, `.todo` and `.each`. */
function withModifiers(add: (test: Test) => void) {
  function inMode(mode: Mode) {
    const define = (name: string, body?: Body): void =>
      add({ name, body, mode: body ? mode : 'skip' })
    const each = (rows: unknown[]) => (name: string, body: (...args: unknown[]) => unknown) =>
      rows.forEach((row, index) => {
        const args = Array.isArray(row) ? row : [row]
        define(titleOf(name, args, index), () => body(...args))
      })
    return Object.assign(define, { each })
  }
  return Object.assign(inMode('run'), {
    only: inMode('only'),
    skip: inMode('skip'),
    todo: inMode('skip'),
  })
}

/** `cleanUp` is called after each test. */
export function createRunner(cleanUp: () => void) {
  // Taken now, because a test may fake the global ones.
  const [setTimer, clearTimer] = [setTimeout.bind(globalThis), clearTimeout.bind(globalThis)]
  const root = createSuite('', 'run')
  let current = root
  let queue: Promise<unknown> = Promise.resolve()

  function inTime(body: Body): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const timer = setTimer(
        () => reject(new Error(`Test timed out in ${TIMEOUT_MS}ms.`)),
        TIMEOUT_MS,
      )
      ;(async () => body())()
        .then(resolve, reject)
        .finally(() => clearTimer(timer))
    })
  }

  /** Runs them until one fails, and returns what that threw. A function returned by one tears it down. */
  async function attempt(bodies: Body[], teardowns: Body[] = []): Promise<unknown[]> {
    try {
      for (const body of bodies) {
        const result = await inTime(body)
        if (typeof result === 'function') teardowns.unshift(result as Body)
      }
      return []
    } catch (error) {
      return [error]
    }
  }

  async function runTest(body: Body, suites: Suite[]): Promise<unknown[]> {
    const teardowns: Body[] = []
    const errors = await attempt(
      suites.flatMap(({ hooks }) => hooks.beforeEach),
      teardowns,
    )
    if (errors.length === 0) errors.push(...(await attempt([body])))
    errors.push(
      ...(await attempt([
        ...suites.flatMap(({ hooks }) => hooks.afterEach).reverse(),
        ...teardowns,
      ])),
    )
    return [...errors, ...(await attempt([cleanUp]))]
  }

  async function run(
    node: Suite | Test,
    around: Suite[],
    isSkipped: boolean,
    inherited: unknown[],
  ): Promise<TestResult[]> {
    const path = [...around, node]
    const isLeftOut = hasOnly(root) && !hasOnly(node) && !around.some(({ mode }) => mode === 'only')
    const skips = isSkipped || isLeftOut || node.mode === 'skip'
    const name = path
      .map((part) => part.name)
      .filter(Boolean)
      .join(' > ')
    const failed = (error: unknown): TestResult => ({
      name,
      state: 'failed',
      failure: messageOf(error),
      error,
    })

    if (!('children' in node)) {
      if (skips) return [{ name, state: 'skipped' }]
      const errors = inherited.length > 0 ? inherited : await runTest(node.body!, around)
      return [errors.length > 0 ? failed(errors[0]) : { name, state: 'passed' }]
    }
    const teardowns: Body[] = []
    const errors =
      skips || inherited.length > 0 ? inherited : await attempt(node.hooks.beforeAll, teardowns)
    const results: TestResult[] = []
    for (const child of node.children)
      results.push(...(await run(child, [...around, node], skips, errors)))
    return skips
      ? results
      : [...results, ...(await attempt([...node.hooks.afterAll, ...teardowns])).map(failed)]
  }

  const it = withModifiers((test) => current.children.push(test))
  const describe = withModifiers(({ name, mode, body }) => {
    const outer = current
    outer.children.push((current = createSuite(name, mode)))
    try {
      body?.()
    } finally {
      current = outer
    }
  })
  const hook = (name: Hook) => (body: Body) => void current.hooks[name].push(body)

  return {
    api: {
      describe,
      suite: describe,
      it,
      test: it,
      beforeAll: hook('beforeAll'),
      afterAll: hook('afterAll'),
      beforeEach: hook('beforeEach'),
      afterEach: hook('afterEach'),
    },
    /** Runs every test that has been registered. Runs take turns, as they share the page. */
    runTests(): Promise<TestResult[]> {
      const results = queue.then(() => run(root, [], false, []))
      queue = results
      return results
    },
  }
}
