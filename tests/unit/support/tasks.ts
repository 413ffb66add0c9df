import fc from 'fast-check'
import * as tasks from '../../../shared/tasks'

fc.configureGlobal({ seed: 2026, numRuns: 200 })

export const task = (id, completed = false) => ({ id, title: `Task ${id}`, completed })
export const stateWith = (list, rest = {}) => ({ ...tasks.initialState, tasks: list, ...rest })
export const run = (state, ...actions) => actions.reduce(tasks.tasksReducer, state)
export const ids = (list) => list.map(({ id }) => id).join('')

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze)
  }
  return value
}

// Few ids, so that actions often meet the same task.
const id = fc.constantFrom(...'abcdefgh')
const title = fc.constantFrom('Milk', ' Café ', 'Bread', '', '   ', '<b>x</b>')

export const anyList = fc.uniqueArray(
  fc.record(
    { id, title: fc.constantFrom('Milk', 'Café', 'Tea'), completed: fc.boolean() },
    { noNullPrototype: true },
  ),
  { selector: (item) => item.id },
)

export const anyEdit = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(title, id).map((args) => tasks.taskAdded(...args)) },
  id.map(tasks.taskToggled),
  id.map(tasks.taskRemoved),
  fc.tuple(id, title).map((args) => tasks.taskRenamed(...args)),
  fc.tuple(id, fc.constantFrom('up', 'down')).map((args) => tasks.taskMoved(...args)),
  fc.boolean().map(tasks.allToggled),
  fc.constant(tasks.completedCleared()),
  anyList.map(tasks.tasksImported),
  anyList.map(tasks.listReplaced),
  id.map((batch) => tasks.tasksGenerated(3, batch)),
)

const request = fc.constantFrom('r1', 'r2')

export const anyAction = fc.oneof(
  { weight: 12, arbitrary: anyEdit },
  { weight: 3, arbitrary: fc.constantFrom(tasks.undone(), tasks.redone()) },
  fc.constantFrom('all', 'active', 'completed').map(tasks.filterChanged),
  fc.constantFrom('', 'cafe', 'm').map(tasks.searchChanged),
  fc.constantFrom('light', 'dark').map(tasks.themeChanged),
  fc.constantFrom('normal', 'slow').map(tasks.networkChanged),
  request.map(tasks.loadStarted),
  fc.tuple(request, anyList).map((args) => tasks.loadSucceeded(...args)),
  request.map((requestId) => tasks.loadFailed(requestId, 'No.')),
  fc.constantFrom(tasks.loadCancelled(), tasks.noticeDismissed(), tasks.importFailed('Bad.')),
  anyList.map(tasks.tasksSynced),
  fc.constant(tasks.editInterrupted('Typed')),
)
