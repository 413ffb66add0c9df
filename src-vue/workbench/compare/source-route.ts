import { computed, type ComputedRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { Row } from '../../../shared/trace/events'

/** What to mark in a file: the lines behind a row of the trace, or those of a lesson's idiom. */
const MARKS = ['event', 'field', 'action', 'render', 'lesson'] as const
export type Mark = Partial<Record<(typeof MARKS)[number], string>>

interface SourceRoute {
  file: ComputedRef<string | undefined>
  mark: ComputedRef<Mark>
  open(file?: string, mark?: Mark): void
  close(): void
}

let lastFile = 'TaskItem'

export function sourceOf(row: Row): [file: string, mark: Mark] {
  if (row.kind === 'action') return ['reducer', { action: row.name }]
  if (row.kind === 'render') return [row.name, { render: row.reasons.join() || row.phase }]
  return [row.component, row.isField ? { field: row.name } : { event: row.name }]
}

/** The Source tab lives in the query, as in `#/?source=TaskItem&event=toggle`. */
export function useSourceRoute(): SourceRoute {
  const route = useRoute()
  const router = useRouter()
  const text = (name: string): string | undefined => route.query[name]?.toString()

  return {
    file: computed(() => text('source')),
    mark: computed(() => Object.fromEntries(MARKS.map((name) => [name, text(name)]))),
    open(file = lastFile, mark = {}) {
      lastFile = file
      void router.push({ query: { source: file, ...mark } })
    },
    close: () => void router.push({ query: {} }),
  }
}
