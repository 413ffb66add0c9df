import { twinOf, type Framework } from '../../helpers/framework'
import { listReplaced } from '../actions'
import { applyChange, diffLists } from '../change'
import { listProblem } from '../limits'
import { addMissing } from '../list'
import { tasksReducer } from '../reducer'
import { countTasks } from '../selectors'
import type { TasksState } from '../state'
import { isSameList, type TaskList } from '../task'
import type { Scratch } from './scratch'

/**
 * The saved list with a pane's scratch work on top. What other tabs did meanwhile stays, except
 * that a task they deleted comes back if the pane has edited it.
 */
function mergeScratch(saved: TaskList, base: TaskList, scratch: TaskList): TaskList {
  const change = diffLists(base, scratch)
  return addMissing(applyChange(saved, change), change.edited.after)
}

/**
 * The state to link on: one Undo brings back the other pane's list, and a second the saved one.
 * Throws if the kept list no longer fits beside what other tabs have added.
 */
export function relinkedState(
  state: TasksState,
  saved: TaskList,
  copies: Scratch,
  keep: Framework,
): TasksState {
  const merged = (side: Framework): TaskList => mergeScratch(saved, copies.base, copies[side])
  const [other, kept] = [merged(twinOf(keep)), merged(keep)]
  // Undo must bring the other list back, even if it has to come without other tabs' tasks.
  const { total, characters } = countTasks(other)
  const undoTo = listProblem(total, characters) ? copies[twinOf(keep)] : other

  const next = [listReplaced(undoTo), listReplaced(kept)].reduce(tasksReducer, state)
  if (!isSameList(next.tasks, kept)) throw new Error(next.notice?.text)
  return next
}
