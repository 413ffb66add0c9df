import { fold } from './search'
import type { Filter, TasksState } from './state'
import type { TaskList } from './task'

export interface Totals {
  readonly total: number
  readonly completed: number
  readonly active: number
  /** The length of all titles together. */
  readonly characters: number
}

export function countTasks(tasks: TaskList): Totals {
  let completed = 0
  let characters = 0
  for (const task of tasks) {
    if (task.completed) completed++
    characters += task.title.length
  }
  return { total: tasks.length, completed, active: tasks.length - completed, characters }
}

export function filterTasks(tasks: TaskList, filter: Filter, search: string): TaskList {
  const query = fold(search.trim())
  if (filter === 'all' && query === '') return tasks
  return tasks.filter(
    (task) =>
      (filter === 'all' || task.completed === (filter === 'completed')) &&
      (query === '' || fold(task.title).includes(query)),
  )
}

export const selectTasks = (state: TasksState): TaskList => state.tasks
export const selectFilter = (state: TasksState): Filter => state.filter
export const selectSearch = (state: TasksState): string => state.search
export const selectCanUndo = (state: TasksState): boolean => state.past.length > 0
export const selectCanRedo = (state: TasksState): boolean => state.future.length > 0

// These two build a new value on each call. Caching is the framework's job: `computed` in Vue,
// `createSelector` with Redux.
export const selectTotals = (state: TasksState): Totals => countTasks(state.tasks)
export const selectVisibleTasks = ({ tasks, filter, search }: TasksState): TaskList =>
  filterTasks(tasks, filter, search)
