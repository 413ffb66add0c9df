import { computed, reactive } from 'vue'
import {
  draftSchema,
  isSameFiles,
  NO_DRAFT,
  replaceFiles,
  restoreEarlier,
} from '../../../shared/sandbox/drafts'
import type { Files } from '../../../shared/sandbox/program'
import { storedMap } from './stored-map'

export const drafts = storedMap('tandem:v1:draft:', draftSchema)

export interface DraftHandle {
  readonly files: Files
  readonly isChanged: boolean
  readonly canRestore: boolean
  edit(files: Files): void
  /** These two set the learner's work aside, and `restore` brings it back. */
  replace(files: Files): void
  reset(): void
  restore(): void
}

/** `others` are further versions that we supply, such as a solution, and so need no keeping. */
export function useDraft(id: string, original: Files, others: Files[] = []): DraftHandle {
  const draft = computed(() => drafts.values.get(id) ?? NO_DRAFT)
  const files = computed(() => draft.value.files ?? original)
  const supplied = [original, ...others]

  return reactive({
    files,
    isChanged: computed(() => !isSameFiles(files.value, original)),
    canRestore: computed(() => draft.value.earlier.length > 0),
    edit: (next: Files) =>
      drafts.set(id, { ...draft.value, files: isSameFiles(next, original) ? null : next }),
    replace: (next: Files) => drafts.set(id, replaceFiles(draft.value, next, supplied)),
    reset: () => drafts.set(id, replaceFiles(draft.value, null, supplied)),
    restore: () => drafts.set(id, restoreEarlier(draft.value, supplied)),
  })
}
