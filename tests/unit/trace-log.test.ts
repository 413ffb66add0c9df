import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { describe as show } from '../../shared/trace/describe'
import { describeChanges } from '../../shared/trace/diff'
import { render } from '../../shared/trace/events'
import { createLog, MAX_ROWS, MAX_STEPS } from '../../shared/trace/log'
import { task } from './support/tasks'

const row = render('vue', 'Row', 'mounted')
const titles = (log) => log.steps.map(({ title }) => title)

describe('the log', () => {
  beforeEach(() => vi.useFakeTimers())
  afterEach(() => vi.useRealTimers())

  it('folds repeats into a row, and tells its reader once', () => {
    const onChange = vi.fn()
    const log = createLog(onChange)
    log.begin({ title: 'Click' })
    for (let i = 0; i < 10_000; i++) log.record(row)
    vi.runAllTimers()
    expect(log.steps).toEqual([{ id: 1, title: 'Click', rows: [{ ...row, count: 10_000 }] }])
    expect(log.totals).toEqual({ vue: 10_000, react: 0 })
    expect(onChange).toHaveBeenCalledTimes(1)
  })

  it('folds typing, and leaves no step for a cause without effect', () => {
    const log = createLog(() => {})
    for (const cause of [
      { title: 'Type', foldKey: 1 },
      { title: 'Type', foldKey: 1 },
      { title: 'Enter' },
    ]) {
      log.begin({ title: 'Nothing' })
      log.begin(cause)
      log.record(row)
      vi.runAllTimers()
    }
    expect(titles(log)).toEqual(['Type', 'Enter'])
  })

  it('does not put a late event down to an old click', () => {
    const log = createLog(() => {})
    log.begin({ title: 'Click' })
    vi.runAllTimers()
    log.record(row)
    expect(titles(log)).toEqual(['Later, with no interaction'])
  })

  it('is bounded in steps and in rows', () => {
    const log = createLog(() => {})
    for (let i = 0; i < MAX_STEPS + 5; i++) {
      log.begin({ title: `Step ${i}` })
      log.record(row)
    }
    for (let i = 0; i < MAX_ROWS * 2; i++) log.record(render('react', `C${i}`, 'mounted'))
    expect([log.steps.length, log.steps[0].title, log.steps.at(-1).rows.length]).toEqual([
      500,
      'Step 5',
      MAX_ROWS,
    ])
  })
})

describe('state changes', () => {
  const [a, b, c] = [task('a'), task('b'), task('c')]

  it.each([
    [[a, b], [a, { ...b, completed: true }], ['list["Task b"].completed: false → true']],
    [[a, b], [a, c, b], ['list: added "Task c"']],
    [[a, b], [b], ['list: removed "Task a"']],
    [[a, b], [b, a], ['list: reordered']],
    [[], [a, b, c], ['list: 3 items added']],
    [[a, b, c], [a, b, c].map((item) => ({ ...item, completed: true })), ['list: 3 items changed']],
    [[a, b, c], structuredClone([a, b, c]), []],
    [['x'], ['x', 'x'], ['list: added "x"']],
    [[{ n: 1 }], [{ n: 2 }], ['list[0].n: 1 → 2']],
    [1, null, ['list: 1 → null']],
  ])('case %#', (before, after, lines) => {
    expect(describeChanges({ list: before }, { list: after })).toEqual(lines)
  })

  it('describes a value that contains itself', () => {
    const value = { name: 'loop' }
    value.self = value
    expect(show(value)).toBe('{ name: "loop", self: {…} }')
  })
})
