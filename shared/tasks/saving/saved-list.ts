import { discardOriginal, keepOriginal, newestOriginal } from '../../storage/originals'
import { storageProblem } from '../../storage/problem'
import { applyChange, diffLists, type Change } from '../change'
import { addMissing } from '../list'
import type { StorageStatus } from '../state'
import { isSameList, type TaskList } from '../task'
import { createJournal, type JournalEntry } from './journal'
import { readStoredList, TASKS_KEY, type StoredList } from './stored-list'

export interface SyncResult {
  tasks: TaskList
  status: StorageStatus
}

export interface SavedList {
  /** Merges this tab's list with the stored one, saves the result if it is new, and returns it. */
  sync(current: TaskList): SyncResult
  /** The list that was in storage after the last `sync`, without any changes it could not save. */
  stored(): TaskList
  /** Takes in a change that another tab has announced. */
  receive(entry: JournalEntry): void
  discardOriginal(): void
}

/**
 * One tab's view of the list in storage. A tab never writes its list as it is: it applies what it
 * changed to whatever is stored by then.
 */
export function openSavedList(
  getStorage: () => Storage,
  announce: (entry: JournalEntry) => void,
): SavedList {
  const journal = createJournal()
  /** The list that this tab's unsaved changes started from. */
  let base: TaskList = []
  let seen: StoredList & { text: string | null } = { text: null, tasks: [], isWhole: true }
  let original: string | null = null
  let discarded: string | null = null

  function read(storage: Storage): void {
    const text = storage.getItem(TASKS_KEY)
    if (text === seen.text) return
    const { tasks, isWhole } = readStoredList(text)
    // Damage is no reason to drop tasks that this tab still holds.
    seen = { text, isWhole, tasks: isWhole ? tasks : addMissing(base, tasks) }
  }

  function write(storage: Storage, tasks: TaskList): void {
    const text = JSON.stringify(tasks)
    storage.setItem(TASKS_KEY, text)
    seen = { text, tasks, isWhole: true }
  }

  function merge(current: TaskList, own: Change | null): TaskList {
    const stored = journal.contested().reduce(applyChange, seen.tasks)
    if (stored === base) return current
    return own ? applyChange(stored, own) : stored
  }

  function sync(current: TaskList): SyncResult {
    const own = isSameList(base, current) ? null : diffLists(base, current)
    let tasks = current
    try {
      const storage = getStorage()
      read(storage)
      tasks = merge(current, own)
      base = seen.tasks

      const damaged = seen.isWhole ? null : seen.text
      const mustKeep = damaged !== null && damaged !== discarded
      original = mustKeep ? damaged : newestOriginal(storage, TASKS_KEY)
      if (mustKeep) keepOriginal(storage, TASKS_KEY, damaged)

      // Damaged text is mended only by a tab with something to add: it may be a newer format.
      const mends =
        damaged !== null && (!mustKeep || !isSameList(readStoredList(damaged).tasks, tasks))
      if (mends || !isSameList(tasks, seen.tasks)) write(storage, tasks)
      base = seen.tasks
      if (own) announce(journal.addOwn(own))
      return { tasks, status: { problem: null, original } }
    } catch (error) {
      return { tasks, status: { problem: storageProblem(error), original } }
    }
  }

  return {
    sync,
    stored: () => base,
    receive: journal.addForeign,
    discardOriginal() {
      discarded = original
      if (original !== null) discardOriginal(getStorage(), TASKS_KEY, original)
    },
  }
}
