import { computed, type ComputedRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'

/** What to mark in a file: the lines that send an event, handle an action, or show a lesson's idiom. */
export interface Mark {
  event?: string
  action?: string
  lesson?: string
}

interface SourceRoute {
  file: ComputedRef<string | undefined>
  mark: ComputedRef<Mark>
  open(file?: string, mark?: Mark): void
  close(): void
}

let lastFile = 'TaskItem'

/** The Source tab lives in the query, as in `#/?source=TaskItem&event=toggle`. */
export function useSourceRoute(): SourceRoute {
  const route = useRoute()
  const router = useRouter()
  const text = (name: string): string | undefined => route.query[name]?.toString()

  return {
    file: computed(() => text('source')),
    mark: computed(() => ({
      event: text('event'),
      action: text('action'),
      lesson: text('lesson'),
    })),
    open(file = lastFile, mark = {}) {
      lastFile = file
      void router.push({ query: { source: file, ...mark } })
    },
    close: () => void router.push({ query: {} }),
  }
}
