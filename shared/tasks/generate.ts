import type { TaskList } from './task'

const VERBS = ['Review', 'Test', 'Document', 'Refactor', 'Translate', 'Profile', 'Ship']
const PARTS = ['login form', 'search box', 'date picker', 'cart', 'menu', 'chart', 'tooltip', 'map']

/** Filler for showing a long list. Every third task is completed. */
export function generateTasks(count: number, batchId: string): TaskList {
  return Array.from({ length: count }, (_, i) => ({
    id: `${batchId}-${i}`,
    title: `${VERBS[i % VERBS.length]} the ${PARTS[i % PARTS.length]} #${i + 1}`,
    completed: i % 3 === 2,
  }))
}
