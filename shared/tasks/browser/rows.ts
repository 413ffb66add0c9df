// Which rows of a list are in the DOM. A short list renders whole. A long one renders the rows in
// view, and tells screen readers where each stands in the whole.
import { defaultRangeExtractor, observeElementRect, type Virtualizer } from '@tanstack/virtual-core'
import type { Task, TaskList } from '../task'

const WHOLE_LIST_MAX = 150
const ROW_HEIGHT = 38

type ListVirtualizer = Virtualizer<HTMLDivElement, Element>
type Options = ListVirtualizer['options']
type WindowOptions = Pick<Options, 'count' | 'estimateSize' | 'getScrollElement'> & Partial<Options>

export interface Row {
  task: Task
  index: number
  /** For the `li`. */
  attributes: Record<string, unknown>
}

export interface Layout {
  rows: Row[]
  /** For the `ul`. */
  style?: { height: string }
  /** The `ref` for each `li`: a long title wraps, so heights must be measured. */
  measure?: (row: unknown) => void
}

export function windowOptions(
  tasks: TaskList,
  editingId: string | null,
  getViewport: () => HTMLDivElement | null,
): WindowOptions {
  return {
    getScrollElement: getViewport,
    // A list that grows long enough for a window stays where it was scrolled to.
    initialOffset: () => getViewport()?.scrollTop ?? 0,
    enabled: tasks.length > WHOLE_LIST_MAX,
    count: tasks.length,
    overscan: 3,
    initialRect: { width: 0, height: ROW_HEIGHT * 10 },
    estimateSize: () => ROW_HEIGHT,
    getItemKey: (index) => tasks[index]?.id ?? index,
    // Sizes come from ResizeObserver alone, which forces no layout. A size of 0 only means hidden.
    measureElement: (row, entry, { measurementsCache, indexFromElement }) =>
      Math.round(entry?.borderBoxSize[0]?.blockSize ?? 0) ||
      (measurementsCache[indexFromElement(row)]?.size ?? ROW_HEIGHT),
    observeElementRect: (instance, report) =>
      observeElementRect(instance, (rect) => rect.height > 0 && report(rect)),
    rangeExtractor(range) {
      // Scrolling away must not unmount an edit in progress, or the row that has the focus.
      const focusedId = document.activeElement?.closest('li')?.dataset.id
      const pinned = [editingId, focusedId]
        .flatMap((id) => (id ? tasks.findIndex((task) => task.id === id) : []))
        // Their neighbours stay too, so that Tab has somewhere to go.
        .flatMap((index) => (index === -1 ? [] : [index - 1, index, index + 1]))
        .filter((index) => index >= 0 && index < tasks.length)
      return [...new Set([...defaultRangeExtractor(range), ...pinned])].sort((a, b) => a - b)
    },
  }
}

export function layOut(tasks: TaskList, virtualizer: ListVirtualizer): Layout {
  const items = virtualizer.getVirtualItems()
  if (!virtualizer.options.enabled) {
    return { rows: tasks.map((task, index) => ({ task, index, attributes: {} })) }
  }
  return {
    style: { height: `${virtualizer.getTotalSize()}px` },
    measure: virtualizer.measureElement as Layout['measure'],
    rows: items.map(({ index, start }) => ({
      task: tasks[index]!,
      index,
      attributes: {
        'data-id': tasks[index]!.id,
        'data-index': index,
        'aria-posinset': index + 1,
        'aria-setsize': tasks.length,
        style: { position: 'absolute', top: `${start}px` },
      },
    })),
  }
}
