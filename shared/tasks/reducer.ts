import { count } from '../helpers/text'
import type { TaskAction } from './actions'
import { generateTasks } from './generate'
import { commit, commitIfItFits, redo, refuse, undo } from './history'
import { listProblem, titleProblem } from './limits'
import * as list from './list'
import { dismissNotice, keepText, replaceNotice } from './notice'
import { selectVisibleTasks } from './selectors'
import { initialState, type TasksState } from './state'
import type { TaskList } from './task'

/**
 * Every rule of the task manager. It is pure, it returns the same state for an action that changes
 * nothing, and it keeps the identity of each task it leaves alone, so both frameworks can skip work.
 */
export function tasksReducer(state: TasksState = initialState, action: TaskAction): TasksState {
  const { tasks } = state
  switch (action.type) {
    case 'tasks/added':
    case 'tasks/renamed': {
      const { id, title } = action.payload
      const problem = titleProblem(title)
      if (problem) return refuse(state, problem)
      const write = action.type === 'tasks/added' ? list.addTask : list.renameTask
      return commitIfItFits(state, write(tasks, id, title.trim()))
    }
    case 'tasks/toggled':
      return commit(state, list.toggleTask(tasks, action.payload.id))
    case 'tasks/removed':
      return commit(state, list.removeTask(tasks, action.payload.id))
    case 'tasks/moved': {
      const { id, direction } = action.payload
      return commit(state, list.moveTask(tasks, selectVisibleTasks(state), id, direction))
    }
    case 'tasks/allToggled':
      return commit(state, list.setAllCompleted(tasks, action.payload.completed))
    case 'tasks/completedCleared':
      return commit(state, list.clearCompleted(tasks))
    case 'tasks/generated': {
      const { count, batchId } = action.payload
      const problem = listProblem(tasks.length + count, 0)
      if (problem) return refuse(state, `${problem} Nothing was changed.`)
      return commitIfItFits(state, list.addMissing(tasks, generateTasks(count, batchId)))
    }
    case 'tasks/imported':
      return receive(state, action.payload, list.addImported)
    case 'tasks/importFailed':
      return refuse(state, action.payload.message)
    case 'tasks/replaced':
      return commitIfItFits(state, list.replaceList(tasks, action.payload.tasks))

    case 'history/undone':
      return undo(state)
    case 'history/redone':
      return redo(state)

    case 'view/filterChanged':
      return set(state, 'filter', action.payload.filter)
    case 'view/searchChanged':
      return set(state, 'search', action.payload.search)
    case 'view/themeChanged':
      return set(state, 'theme', action.payload.theme)
    case 'view/noticeDismissed':
      return set(state, 'notice', dismissNotice(state.notice))
    case 'view/editInterrupted':
      return set(state, 'notice', keepText(state.notice, action.payload.text))

    case 'load/networkChanged':
      return set(state, 'network', action.payload.network)
    case 'load/started':
      if (isAwaited(state, action.payload.requestId)) return state
      return set(state, 'load', { status: 'loading', requestId: action.payload.requestId })
    case 'load/succeeded':
      if (!isAwaited(state, action.payload.requestId)) return state
      return receive(set(state, 'load', { status: 'idle' }), action.payload, list.addMissing)
    case 'load/failed':
      if (!isAwaited(state, action.payload.requestId)) return state
      return set(state, 'load', { status: 'failed', message: action.payload.message })
    case 'load/cancelled':
      return state.load.status === 'idle' ? state : set(state, 'load', { status: 'idle' })

    case 'storage/synced':
      return set(state, 'tasks', list.replaceList(tasks, action.payload.tasks))
    case 'storage/checked':
      return setStorage(state, action.payload.problem, action.payload.original)
    case 'storage/originalDiscarded':
      return setStorage(state, state.storage.problem, null)

    default:
      // Redux sends actions of its own.
      action satisfies never
      return state
  }
}

function set<K extends keyof TasksState>(
  state: TasksState,
  key: K,
  value: TasksState[K],
): TasksState {
  return state[key] === value ? state : { ...state, [key]: value }
}

function setStorage(
  state: TasksState,
  problem: string | null,
  original: string | null,
): TasksState {
  const isSame = state.storage.problem === problem && state.storage.original === original
  return isSame ? state : { ...state, storage: { problem, original } }
}

/** False for the reply to a request that was cancelled or overtaken. */
function isAwaited({ load }: TasksState, requestId: string): boolean {
  return load.status === 'loading' && load.requestId === requestId
}

/** Adds tasks from a file or a fetch, and says how many were new. */
function receive(
  state: TasksState,
  { tasks: incoming, note }: { tasks: TaskList; note?: string },
  merge: (tasks: TaskList, incoming: TaskList) => TaskList,
): TasksState {
  const tasks = merge(state.tasks, incoming)
  const next = commitIfItFits(state, tasks)
  if (next.tasks !== tasks) return next

  const added = tasks.length - state.tasks.length
  const known = incoming.length - added
  const skipped = known > 0 ? ` Skipped ${count(known, 'task')} already in the list.` : ''
  const text = `Added ${count(added, 'task')}.${skipped}${note ? ` ${note}` : ''}`
  return set(next, 'notice', replaceNotice(next.notice, { tone: 'info', text }))
}
