import { applyChange, diffLists, invertChange } from './change'
import { listProblem, MAX_UNDO_STEPS } from './limits'
import { replaceNotice } from './notice'
import { countTasks } from './selectors'
import type { TasksState } from './state'
import { isSameList, type TaskList } from './task'

export function refuse(state: TasksState, text: string): TasksState {
  const notice = replaceNotice(state.notice, { tone: 'error', text })
  return notice === state.notice ? state : { ...state, notice }
}

/** Makes `tasks` the list, as one step that can be undone. */
export function commit(state: TasksState, tasks: TaskList): TasksState {
  if (tasks === state.tasks) return state
  const past = [...state.past, diffLists(state.tasks, tasks)].slice(-MAX_UNDO_STEPS)
  return { ...state, tasks, past, future: [], notice: replaceNotice(state.notice, null) }
}

/** Why the list cannot grow to `tasks`. A stored list that is past the limits may still shrink. */
function growthProblem(state: TasksState, tasks: TaskList): string | null {
  const { total, characters } = countTasks(tasks)
  const problem = listProblem(total, characters)
  if (!problem) return null
  const before = countTasks(state.tasks)
  const isGrowing = total > before.total || characters > before.characters
  return isGrowing ? `${problem} Nothing was changed.` : null
}

/** `commit` for a list that may have outgrown the limits. */
export function commitIfItFits(state: TasksState, tasks: TaskList): TasksState {
  const problem = growthProblem(state, tasks)
  return problem ? refuse(state, problem) : commit(state, tasks)
}

/** Moves the newest step of one stack to the other, by applying it to the list. */
function travel(state: TasksState, from: 'past' | 'future'): TasksState {
  const step = state[from].at(-1)
  if (!step) return state
  const rest = { ...state, [from]: state[from].slice(0, -1) }

  const tasks = applyChange(state.tasks, from === 'past' ? invertChange(step) : step)
  if (isSameList(tasks, state.tasks)) {
    const text = 'That step was skipped, because another tab has changed the same task since.'
    return { ...rest, notice: replaceNotice(state.notice, { tone: 'info', text }) }
  }
  const problem = growthProblem(state, tasks)
  if (problem) return refuse(state, problem)

  // Record what really happened: part of the step may no longer have applied.
  return from === 'past'
    ? {
        ...rest,
        tasks,
        notice: replaceNotice(state.notice, null),
        future: [...state.future, diffLists(tasks, state.tasks)],
      }
    : {
        ...rest,
        tasks,
        notice: replaceNotice(state.notice, null),
        past: [...state.past, diffLists(state.tasks, tasks)],
      }
}

export const undo = (state: TasksState): TasksState => travel(state, 'past')
export const redo = (state: TasksState): TasksState => travel(state, 'future')
