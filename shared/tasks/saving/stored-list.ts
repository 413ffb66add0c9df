import { isRecord } from '../../json/record'
import { createIdRegistry, type Task, type TaskList } from '../task'

export const TASKS_KEY = 'tandem:v1:tasks'

export interface StoredList {
  tasks: TaskList
  /** False when saving `tasks` over the stored text would lose part of it. */
  isWhole: boolean
}

const FLAT_OBJECT = /\{(?:\s*"\w+"\s*:\s*(?:"(?:[^"\\]|\\.){0,4000}"|\w+)\s*,?){1,20}\}/g

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Reads every task it can, even from text that was cut short or has an unknown wrapper. */
export function readStoredList(text: string | null): StoredList {
  if (text === null) return { tasks: [], isWhole: true }
  const data = tryParse(text)
  const items: unknown[] = Array.isArray(data)
    ? data
    : (text.match(FLAT_OBJECT) ?? []).map(tryParse)

  const uniqueId = createIdRegistry()
  const tasks: Task[] = []
  let isWhole = Array.isArray(data)
  for (const [index, item] of items.entries()) {
    const fields = isRecord(item) ? item : {}
    const { title, completed = false } = fields
    if (typeof title !== 'string' || title.trim() === '' || typeof completed !== 'boolean') {
      isWhole = false
      continue
    }
    const hasId = typeof fields.id === 'string' || typeof fields.id === 'number'
    const id = uniqueId(hasId ? String(fields.id) : `recovered-${index + 1}`)
    isWhole &&= id === fields.id && 'completed' in fields && Object.keys(fields).length === 3
    tasks.push({ id, title, completed })
  }
  return { tasks, isWhole }
}
