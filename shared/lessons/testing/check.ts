import type { Expectation, Page } from '../checks'

type Props = Record<string, unknown>
type Create = (type: unknown, props: Props | null, ...rest: unknown[]) => unknown
type Sabotage = Parameters<Page['runTests']>[0]

/** Wraps the functions that compiled markup calls, so that one prop is replaced wherever it is given. */
const replacing = (prop: string, value: unknown, names: string[]) => (real: Props) =>
  Object.fromEntries(
    names.map((name) => {
      const create: Create = (type, props, ...rest) =>
        (real[name] as Create)(
          type,
          props && prop in props ? { ...props, [prop]: value } : props,
          ...rest,
        )
      return [name, create]
    }),
  )

const NEVER_DISABLED: Sabotage = {
  'react/jsx-runtime': replacing('disabled', false, ['jsx', 'jsxs']),
  vue: replacing('disabled', false, ['createElementVNode']),
}

const NEVER_REPORTS: Sabotage = {
  'react/jsx-runtime': replacing('onAdd', () => {}, ['jsx', 'jsxs']),
  vue: () => ({
    defineComponent: (options: { setup(props: Props, context: Props): unknown }) => ({
      ...options,
      setup: (props: Props, context: Props) => options.setup(props, { ...context, emit() {} }),
    }),
  }),
}

const NEVER_EMPTIES: Sabotage = {
  react: (real) => ({
    useState(initial: unknown) {
      const useState = real.useState as (value: unknown) => [unknown, (next: unknown) => void]
      const [value, set] = useState(initial)
      return [value, (next: unknown) => next !== '' && set(next)]
    },
  }),
  vue: (real) => ({
    ref(initial: unknown) {
      const box = (real.ref as (value: unknown) => { value: unknown })(initial)
      return (real.computed as (options: object) => unknown)({
        get: () => box.value,
        set: (next: unknown) => next !== '' && (box.value = next),
      })
    },
  }),
}

const catches = (fault: string, sabotage: Sabotage = {}): Expectation => ({
  that: `They fail when ${fault}.`,
  async run(page) {
    const own = Object.entries(sabotage).filter(([name]) => name.startsWith(page.framework))
    const results = await page.runTests(Object.fromEntries(own))
    if (!results.some(({ state }) => state === 'failed')) throw new Error('No test noticed.')
  },
})

export const twins: Expectation[] = [
  {
    that: 'All three tests pass.',
    run: (page) =>
      page.expect('the results', page.items, [
        '✓ never goes below one',
        '✓ counts each press',
        '✓ reports the order',
      ]),
  },
]

export const trap: Expectation[] = [
  {
    that: 'The test that reads vm fails.',
    run: (page) => page.see(/✗ counts each press.*undefined/),
  },
]

export const exercise: Expectation[] = [
  {
    that: 'Your tests pass on the real component.',
    async run(page) {
      const failures = (await page.runTests()).flatMap(({ failure }) => failure ?? [])
      await page.expect('the failures', () => failures, [])
    },
  },
  catches('Add is never disabled', NEVER_DISABLED),
  catches('onAdd is never called', NEVER_REPORTS),
  catches('the field keeps its text', NEVER_EMPTIES),
]
