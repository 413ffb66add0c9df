import { count, formatNumber, shorten } from '../helpers/text'
import type { Totals } from './selectors'
import type { Filter, Network } from './state'

export const FILTERS: readonly { filter: Filter; label: string; href: string }[] = [
  { filter: 'all', label: 'All', href: '#/' },
  { filter: 'active', label: 'Active', href: '#/active' },
  { filter: 'completed', label: 'Completed', href: '#/completed' },
]

export const NETWORKS: readonly Network[] = ['normal', 'slow', 'failing']

export const DEMO_SIZES = [1_000, 10_000].map((size) => ({ size, label: formatNumber(size) }))

export function summary({ total, completed }: Totals): string {
  return `${count(total, 'task')} in total, ${formatNumber(completed)} completed`
}

export function itemsLeft(active: number): string {
  return `${active} ${active === 1 ? 'item' : 'items'} left`
}

/** What to say in place of a list with no rows. */
export function emptyMessage(total: number, filter: Filter, search: string): string {
  if (total === 0) return 'Nothing to do yet. Add a task above, or load the samples.'
  if (search.trim() !== '') {
    return `No ${filter === 'all' ? '' : `${filter} `}task matches “${shorten(search.trim(), 40)}”.`
  }
  return filter === 'active' ? 'All done. Nothing is left to do.' : 'No task is completed yet.'
}
