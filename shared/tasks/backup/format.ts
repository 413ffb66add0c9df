import type { TaskList } from '../task'

export const BACKUP_FORMAT = 'tandem-tasks'
export const BACKUP_VERSION = 1

/** The tasks in a file or a reply, and anything more that the user should know. */
export interface Received {
  tasks: TaskList
  note?: string
}

/** One task a line: easy to read and compare, and small enough that a full list imports again. */
export function serializeBackup(tasks: TaskList): string {
  const lines = tasks.map(({ id, title, completed }) => JSON.stringify({ id, title, completed }))
  const head = `"format": "${BACKUP_FORMAT}", "version": ${BACKUP_VERSION}`
  return `{${head}, "tasks": [\n${lines.join(',\n')}\n]}\n`
}
