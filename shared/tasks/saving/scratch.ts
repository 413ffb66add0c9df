// Unlinked panes each work on a scratch copy. It is kept in sessionStorage, so it survives a
// reload of this tab and never touches the saved list.
import { stopAll, type Stop } from '../../helpers/emitter'
import { FRAMEWORKS, type PerFramework } from '../../helpers/framework'
import { storageProblem } from '../../storage/problem'
import { storageChecked } from '../actions'
import type { StoreHandle } from '../handle'
import type { TaskList } from '../task'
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
