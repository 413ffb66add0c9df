import { describe, expect, it } from 'vitest'
import * as t from '../../shared/tasks'
import { ids, run, stateWith, task } from './support/tasks'

const three = stateWith([task('a'), task('b', true), task('c')])

describe('editing the list', () => {
  it('adds a trimmed title at the end', () => {
    expect(run(three, t.taskAdded('  Milk \n', 'd')).tasks.at(-1)).toEqual({
      id: 'd',
      title: 'Milk',
      completed: false,
    })
  })

  it('toggles one task and keeps the identity of the others', () => {
    const { tasks } = run(three, t.taskToggled('a'))
    expect(tasks[0].completed).toBe(true)
    expect(tasks[1]).toBe(three.tasks[1])
    expect(tasks[2]).toBe(three.tasks[2])
  })

  it('renames, and deletes a task renamed to nothing', () => {
    expect(run(three, t.taskRenamed('b', ' New ')).tasks[1].title).toBe('New')
    expect(ids(run(three, t.taskRenamed('b', '  ')).tasks)).toBe('ac')
  })

  it('toggles all, and clears the completed', () => {
    const all = run(three, t.allToggled(true))
    expect(t.selectTotals(all)).toMatchObject({ total: 3, completed: 3, active: 0 })
    expect(all.tasks[1]).toBe(three.tasks[1])
    expect(ids(run(three, t.completedCleared()).tasks)).toBe('ac')
  })

  it('moves a task past its visible neighbour', () => {
    expect(ids(run(three, t.taskMoved('c', 'up')).tasks)).toBe('acb')
    expect(ids(run(three, t.filterChanged('active'), t.taskMoved('c', 'up')).tasks)).toBe('cab')
    expect(ids(run(three, t.filterChanged('active'), t.taskMoved('a', 'down')).tasks)).toBe('bca')
  })

  it.each([
    ['a blank title', t.taskAdded('   ')],
    ['an id that is taken', t.taskAdded('Again', 'a')],
    ['an unknown task', t.taskToggled('z')],
    ['the same title', t.taskRenamed('a', 'Task a')],
    ['a move past the top', t.taskMoved('a', 'up')],
    ['a move past the end', t.taskMoved('c', 'down')],
    ['an equal list', t.tasksSynced(structuredClone(three.tasks))],
    ['undo with no past', t.undone()],
    ['the same filter', t.filterChanged('all')],
    ['a reply nobody asked for', t.loadSucceeded('r', [task('z')])],
    ['a foreign action', { type: '@@INIT' }],
  ])('returns the same state for %s', (_name, action) => {
    expect(t.tasksReducer(three, action)).toBe(three)
  })
})

describe('limits', () => {
  it('takes a title of 2,000 characters and refuses one more', () => {
    expect(run(three, t.taskAdded('x'.repeat(2000))).tasks).toHaveLength(4)
    for (const action of [t.taskAdded('x'.repeat(2001)), t.taskRenamed('a', 'x'.repeat(2001))]) {
      const state = run(three, action)
      expect(state.tasks).toBe(three.tasks)
      expect(state.notice.text).toContain('2,001')
    }
  })

  it('holds 20,000 tasks and no more', () => {
    const full = run(t.initialState, t.tasksGenerated(20_000))
    expect(full.tasks).toHaveLength(20_000)
    for (const action of [
      t.taskAdded('One more'),
      t.tasksGenerated(1e9),
      t.tasksImported([task('z')]),
    ]) {
      const state = run(full, action)
      expect(state.tasks).toBe(full.tasks)
      expect(state.notice.text).toContain('at most 20,000 tasks')
    }
  })

  it('holds two million characters and no more', () => {
    const long = Array.from({ length: 1000 }, (_, i) => ({
      ...task(`t${i}`),
      title: 'x'.repeat(2000),
    }))
    const full = run(t.initialState, t.tasksImported(long))
    expect(full.tasks).toHaveLength(1000)
    expect(run(full, t.taskAdded('y')).notice.text).toContain('2,000,001')
    expect(t.newTaskProblem('y', t.selectTotals(full))).toContain('2,000,001')
  })

  it('lets a stored list that is past the limits be shortened', () => {
    const over = stateWith(Array.from({ length: 20_002 }, (_, i) => task(`t${i}`)))
    expect(run(over, t.taskRenamed('t0', '')).tasks).toHaveLength(20_001)
    expect(run(over, t.taskRenamed('t0', 'x')).tasks[0].title).toBe('x')
  })

  it('keeps the newest 200 undo steps', () => {
    const added = run(
      t.initialState,
      ...Array.from({ length: 205 }, (_, i) => t.taskAdded(`T${i}`)),
    )
    expect(run(added, ...Array(300).fill(t.undone())).tasks).toHaveLength(5)
  })
})

describe('undo', () => {
  it('leaves the view alone, and forgets the future after a new change', () => {
    const state = run(three, t.taskRemoved('b'), t.filterChanged('active'), t.undone())
    expect([ids(state.tasks), state.filter, t.selectCanRedo(state)]).toEqual([
      'abc',
      'active',
      true,
    ])
    expect(t.selectCanRedo(run(state, t.taskToggled('a')))).toBe(false)
  })

  it('keeps a task that another tab added', () => {
    const mine = run(three, t.taskAdded('Mine', 'd'))
    const state = run(mine, t.tasksSynced([...mine.tasks, task('e')]), t.undone())
    expect(ids(state.tasks)).toBe('abce')
  })

  it('keeps a task that another tab has edited since, and says so', () => {
    const mine = run(three, t.taskAdded('Mine', 'd'))
    const theirs = run(mine, t.taskRenamed('d', 'Theirs')).tasks
    const state = run(mine, t.tasksSynced(theirs), t.undone())
    expect(state.tasks.at(-1).title).toBe('Theirs')
    expect(state.notice.text).toContain('another tab')
  })

  it('takes back its own field of a task, and not the other tab’s', () => {
    const mine = run(three, t.taskToggled('a'))
    const theirs = run(mine, t.taskRenamed('a', 'Theirs')).tasks
    expect(run(mine, t.tasksSynced(theirs), t.undone()).tasks[0]).toEqual({
      id: 'a',
      title: 'Theirs',
      completed: false,
    })
  })
})

describe('loading and importing', () => {
  const samples = [task('x'), task('y')]
  const load = (id) => [t.loadStarted(id), t.loadSucceeded(id, samples)]

  it('adds no duplicates the second time, even of a renamed sample', () => {
    const state = run(three, ...load('1'), t.taskRenamed('x', 'Mine now'), ...load('2'))
    expect(ids(state.tasks)).toBe('abcxy')
    expect(state.tasks[3].title).toBe('Mine now')
  })

  it('keeps work done while the request was out', () => {
    const state = run(three, t.loadStarted('1'), t.taskRemoved('a'), t.loadSucceeded('1', samples))
    expect(ids(state.tasks)).toBe('bcxy')
  })

  it.each([
    ['cancelled', t.loadCancelled()],
    ['overtaken', t.loadStarted('2')],
  ])('ignores the reply to a request that was %s', (_name, action) => {
    const state = run(three, t.loadStarted('1'), action)
    expect(run(state, t.loadSucceeded('1', samples), t.loadFailed('1', 'Late'))).toBe(state)
  })

  it('imports a different task with a known id once, as one undo step', () => {
    const file = [task('a'), { ...task('b'), title: 'From elsewhere' }]
    const state = run(three, t.tasksImported(file), t.tasksImported(file))
    expect(state.tasks.map(({ title }) => title)).toEqual([
      'Task a',
      'Task b',
      'Task c',
      'From elsewhere',
    ])
    expect(run(state, t.undone()).tasks).toEqual(three.tasks)
  })
})

describe('search', () => {
  it.each([
    ['Café', 'CAFE', true],
    ['cafe', 'café', true],
    ['Cafe\u0301', 'café', true],
    ['Straße', 'strasse', true],
    ['Łódź', 'lodz', true],
    ['İstanbul', 'istanbul', true],
    ['ΟΔΟΣ', 'οδός', true],
    ['שָׁלוֹם', 'שלום', true],
    ['a.b', '.*', false],
    ['がっこう', 'かっこう', false],
  ])('%s for %s: %s', (title, search, isFound) => {
    expect(t.filterTasks([{ ...task('a'), title }], 'all', search)).toHaveLength(isFound ? 1 : 0)
  })
})

it('keeps the text of an interrupted edit through other notices, until it is dismissed itself', () => {
  const kept = run(
    stateWith([]),
    t.editInterrupted('One'),
    t.editInterrupted('Two'),
    t.editInterrupted('One'),
  )
  const later = run(kept, t.taskAdded('Milk'), t.undone(), t.importFailed('Bad file.'))
  expect(later.notice).toEqual({ tone: 'error', text: 'Bad file.', kept: 'One\nTwo' })
  expect(run(later, t.noticeDismissed()).notice).toEqual(kept.notice)
  expect(run(kept, t.noticeDismissed()).notice).toBeNull()
})
