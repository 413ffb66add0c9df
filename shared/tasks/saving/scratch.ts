// Unlinked panes each work on a scratch copy. It is kept in sessionStorage, so it survives a
// reload of this tab and never touches the saved list.
import { stopAll, type Stop } from '../../emitter'
import { FRAMEWORKS, twinOf, type Framework, type PerFramework } from '../../framework'
import { storageProblem } from '../../storage-problem'
import { listReplaced, storageChecked } from '../actions'
import { applyChange, diffLists } from '../change'
import type { StoreHandle } from '../handle'
import { listProblem } from '../limits'
import { addMissing } from '../list'
import { tasksReducer } from '../reducer'
import { countTasks } from '../selectors'
import type { TasksState } from '../state'
import { isSameList, type TaskList } from '../task'
import { deferSaving } from './deferred'
import { readStoredList } from './stored-list'

/** `base` is the saved list as it was when the panes were unlinked. */
export type Scratch = PerFramework<TaskList> & { base: TaskList }

const PARTS = [...FRAMEWORKS, 'base'] as const
const keyOf = (part: keyof Scratch): string => `tandem:v1:scratch:${part}`

export function loadScratch(): Scratch | undefined {
  try {
    const [vue, react, base] = PARTS.map((part) => sessionStorage.getItem(keyOf(part)))
    if (!vue || !react || !base) return undefined
    const read = (text: string): TaskList => readStoredList(text).tasks
    return { vue: read(vue), react: read(react), base: read(base) }
  } catch {
    return undefined
  }
}

export function clearScratch(): void {
  try {
    for (const part of PARTS) sessionStorage.removeItem(keyOf(part))
  } catch {
    // Blocked storage holds nothing to clear.
  }
}

export function keepScratchSaved(stores: PerFramework<StoreHandle>, base: TaskList): Stop {
  const written: Partial<Scratch> = {}
  const saving = deferSaving(() => {
    const lists = { vue: stores.vue.getState().tasks, react: stores.react.getState().tasks, base }
    let problem: string | null = null
    try {
      for (const part of PARTS.filter((part) => written[part] !== lists[part])) {
        sessionStorage.setItem(keyOf(part), JSON.stringify(lists[part]))
        written[part] = lists[part]
      }
    } catch (error) {
      problem = storageProblem(error)
    }
    for (const store of Object.values(stores)) {
      const { storage } = store.getState()
      if (storage.problem !== problem) store.dispatch(storageChecked({ ...storage, problem }))
    }
  })

  saving.schedule()
  return stopAll(
    ...FRAMEWORKS.map((side) =>
      stores[side].onAction(({ type }) => type !== 'storage/checked' && saving.schedule()),
    ),
    saving.stop,
  )
}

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
export function keepScratch(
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
