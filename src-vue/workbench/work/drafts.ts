import { computed, reactive } from 'vue'
import {
  draftSchema,
  isSameFiles,
  NO_DRAFT,
  replaceFiles,
  restoreEarlier,
  type Draft,
} from '../../../shared/sandbox/drafts'
import type { Files } from '../../../shared/sandbox/program'
import { shown } from './shown'
import { storedMap } from './stored-map'

export const drafts = storedMap('tandem:v1:draft:', draftSchema)

export type DraftStore = Pick<typeof drafts, 'values' | 'set'>

export interface DraftHandle {
  readonly files: Files
  readonly isChanged: boolean
  readonly canRestore: boolean
  /** The code is the solution that we showed, or was edited from it. */
  readonly isShown: boolean
  /** The version last set aside, or else the original. */
  readonly attempt: Files
  edit(files: Files): void
  /** These three set the learner's work aside, and `restore` brings it back. */
  replace(files: Files): void
  show(solution: Files): void
  reset(): void
  restore(): void
}

/** `others` are further versions that we supply, such as a solution, and so need no keeping. */
export function useDraft(
  id: string,
  original: Files,
  others: Files[] = [],
  store: DraftStore = drafts,
): DraftHandle {
  const draft = computed(() => store.values.get(id) ?? NO_DRAFT)
  const files = computed(() => draft.value.files ?? original)
  const supplied = [original, ...others]

  function put(next: Draft, isShown = false): void {
    store.set(id, next)
    if (isShown !== (shown.values.get(id) ?? false)) shown.set(id, isShown)
  }

  return reactive({
    files,
    isChanged: computed(() => !isSameFiles(files.value, original)),
    canRestore: computed(() => draft.value.earlier.length > 0),
    edit: (next: Files) =>
      store.set(id, { ...draft.value, files: isSameFiles(next, original) ? null : next }),
    isShown: computed(() => shown.values.get(id) ?? false),
    attempt: computed(() => draft.value.earlier.at(-1) ?? original),
    replace: (next: Files) => put(replaceFiles(draft.value, next, supplied)),
    show: (solution: Files) => put(replaceFiles(draft.value, solution, supplied), true),
    reset: () => put(replaceFiles(draft.value, null, supplied)),
    restore: () => put(restoreEarlier(draft.value, supplied)),
  })
}
