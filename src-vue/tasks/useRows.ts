import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, onWatcherCleanup, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { TaskList } from '../../shared/tasks'
import { revealChange } from '../../shared/tasks/browser/reveal'
import { layOut, windowOptions, type Layout } from '../../shared/tasks/browser/rows'

interface Rows {
  viewport: Ref<HTMLDivElement | null>
  layout: ComputedRef<Layout>
}

/** The rows to render: all of a short list, and those in view of a long one. */
export function useRows(tasks: () => TaskList, editingId: Ref<string | null>): Rows {
  const viewport = shallowRef<HTMLDivElement | null>(null)

  const virtualizer = useVirtualizer(
    computed(() => windowOptions(tasks(), editingId.value, () => viewport.value)),
  )

  function reveal(after: TaskList, before: TaskList): void {
    // `revealChange` returns a function that stops it, which must run before the next change.
    onWatcherCleanup(revealChange(viewport.value, before, after))
  }
  watch(tasks, reveal, { flush: 'post' })

  return { viewport, layout: computed(() => layOut(tasks(), virtualizer.value)) }
}
