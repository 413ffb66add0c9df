import { useVirtualizer } from '@tanstack/react-virtual'
import { useLayoutEffect, useMemo, useRef, type RefObject } from 'react'
import type { TaskList } from '../../shared/tasks'
import { revealChange } from '../../shared/tasks/browser/reveal'
import { layOut, windowOptions, type Layout } from '../../shared/tasks/browser/rows'

interface Rows {
  viewport: RefObject<HTMLDivElement | null>
  layout: Layout
}

/** The rows to render: all of a short list, and those in view of a long one. */
export function useRows(tasks: TaskList, editingId: string | null): Rows {
  const viewport = useRef<HTMLDivElement>(null)

  // New options make the virtualizer go over every row, which scrolling must not cause.
  const options = useMemo(
    () => windowOptions(tasks, editingId, () => viewport.current),
    [tasks, editingId],
  )
  const virtualizer = useVirtualizer(options)

  // An effect is not told the previous value, so a ref keeps it.
  const previous = useRef(tasks)
  useLayoutEffect(() => {
    const before = previous.current
    previous.current = tasks
    // An effect returns its cleanup, where Vue calls `onWatcherCleanup`.
    return revealChange(viewport.current, before, tasks)
  }, [tasks])

  return { viewport, layout: layOut(tasks, virtualizer) }
}
