// localStorage has no lock, and Web Locks are missing on plain http, so two tabs that save at the
// same moment can write over each other. Tabs therefore tell each other what they changed, and for
// a few seconds each applies those changes again, in the same order, until all agree.
import { nanoid } from 'nanoid'
import type { Change } from '../change'

const REPLAY_WINDOW_MS = 5000

export interface JournalEntry {
  tabId: string
  time: number
  change: Change
}

export interface Journal {
  addOwn(change: Change): JournalEntry
  addForeign(entry: JournalEntry): void
  /** The recent changes of all tabs, oldest first; none if this tab is the only one writing. */
  contested(): Change[]
}

export function createJournal(): Journal {
  const tabId = nanoid(6)
  let entries: JournalEntry[] = []

  function dropOld(): void {
    entries = entries.filter(({ time }) => Math.abs(Date.now() - time) < REPLAY_WINDOW_MS)
  }

  function add(entry: JournalEntry): void {
    entries.push(entry)
    entries.sort((a, b) => a.time - b.time || a.tabId.localeCompare(b.tabId))
    dropOld()
  }

  return {
    addOwn(change) {
      const entry = { tabId, time: Date.now(), change }
      add(entry)
      return entry
    },
    addForeign: add,
    contested() {
      dropOld()
      const isAlone = entries.every((entry) => entry.tabId === tabId)
      return isAlone ? [] : entries.map((entry) => entry.change)
    },
  }
}
