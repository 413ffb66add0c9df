// A change is the difference between two lists, by id. Unlike a snapshot it can be applied to a
// list that has moved on, which is what lets undo and saving leave another tab's work alone.
import { isSameTask, type Task, type TaskList } from './task'

/** Neighbouring tasks, and where they stood: after a task, or failing that at an index. */
interface Run {
  readonly afterId: string | null
  readonly index: number
  readonly tasks: Task[]
}

interface Sides<T> {
  readonly before: T
  readonly after: T
}

export interface Change {
  readonly removed: readonly Run[]
  readonly added: readonly Run[]
  /** The two versions of each edited task, at the same index. */
  readonly edited: Sides<TaskList>
  /** The ids of the stretch whose order changed. */
  readonly order: Sides<readonly string[]>
}

/** Splits `list[start..end]` into the tasks that `other` has too, and runs of those it lacks. */
function split(
  list: TaskList,
  start: number,
  end: number,
  other: ReadonlyMap<string, Task>,
): { common: Task[]; runs: Run[] } {
  const common: Task[] = []
  const runs: Run[] = []
  let run: Run | undefined
  for (let index = start; index < end; index++) {
    const task = list[index]!
    if (other.has(task.id)) {
      common.push(task)
      run = undefined
    } else {
      if (!run) runs.push((run = { afterId: list[index - 1]?.id ?? null, index, tasks: [] }))
      run.tasks.push(task)
    }
  }
  return { common, runs }
}

const idOf = (task: Task): string => task.id
const byId = (tasks: TaskList): Map<string, Task> => new Map(tasks.map((task) => [task.id, task]))

export function diffLists(before: TaskList, after: TaskList): Change {
  const edited = { before: [] as Task[], after: [] as Task[] }
  function compare(old: Task, now: Task): boolean {
    if (old === now) return true
    if (old.id !== now.id) return false
    if (!isSameTask(old, now)) {
      edited.before.push(old)
      edited.after.push(now)
    }
    return true
  }

  // Most changes touch one spot, so walk in from both ends before building any lookup table.
  let start = 0
  let beforeEnd = before.length
  let afterEnd = after.length
  const bothLeft = (): boolean => start < beforeEnd && start < afterEnd
  while (bothLeft() && compare(before[start]!, after[start]!)) start++
  while (bothLeft() && compare(before[beforeEnd - 1]!, after[afterEnd - 1]!)) {
    beforeEnd--
    afterEnd--
  }

  const afterById = byId(after.slice(start, afterEnd))
  const old = split(before, start, beforeEnd, afterById)
  const now = split(after, start, afterEnd, byId(before.slice(start, beforeEnd)))
  for (const task of old.common) compare(task, afterById.get(task.id)!)
  const reordered = old.common.some((task, i) => task.id !== now.common[i]!.id)

  return {
    removed: old.runs,
    added: now.runs,
    edited,
    order: reordered
      ? { before: old.common.map(idOf), after: now.common.map(idOf) }
      : { before: [], after: [] },
  }
}

export function invertChange({ removed, added, edited, order }: Change): Change {
  return {
    removed: added,
    added: removed,
    edited: { before: edited.after, after: edited.before },
    order: { before: order.after, after: order.before },
  }
}

function remove(tasks: TaskList, runs: readonly Run[]): TaskList {
  if (runs.length === 0) return tasks
  const doomed = byId(runs.flatMap((run) => run.tasks))
  return tasks.filter((task) => {
    const expected = doomed.get(task.id)
    return !expected || !isSameTask(task, expected)
  })
}

function edit(tasks: TaskList, { before, after }: Change['edited']): TaskList {
  if (before.length === 0) return tasks
  const indexes = new Map(before.map((task, index) => [task.id, index]))
  return tasks.map((task) => {
    const index = indexes.get(task.id)
    if (index === undefined) return task
    const [old, now] = [before[index]!, after[index]!]
    if (isSameTask(task, old)) return now
    const merged = {
      id: task.id,
      title: task.title === old.title ? now.title : task.title,
      completed: task.completed === old.completed ? now.completed : task.completed,
    }
    return isSameTask(task, merged) ? task : merged
  })
}

function reorder(tasks: TaskList, ids: readonly string[]): TaskList {
  if (ids.length === 0) return tasks
  const present = byId(tasks)
  const ordered = ids.flatMap((id) => present.get(id) ?? [])
  const moving = new Set(ordered)
  let next = 0
  return tasks.map((task) => (moving.has(task) ? ordered[next++]! : task))
}

function insert(tasks: TaskList, runs: readonly Run[]): TaskList {
  if (runs.length === 0) return tasks
  const positions = new Map(tasks.map((task, index) => [task.id, index]))
  const gaps = new Map<number, TaskList>()
  for (const run of runs) {
    const anchor = run.afterId === null ? -1 : positions.get(run.afterId)
    const gap = anchor === undefined ? Math.min(run.index, tasks.length) : anchor + 1
    const missing = run.tasks.filter((task) => !positions.has(task.id))
    gaps.set(gap, (gaps.get(gap) ?? []).concat(missing))
  }
  const result: Task[] = []
  for (let index = 0; index <= tasks.length; index++) {
    for (const task of gaps.get(index) ?? []) result.push(task)
    if (index < tasks.length) result.push(tasks[index]!)
  }
  return result
}

/**
 * Applies as much of a change as still fits. A task or field that someone has edited since is left
 * as it is, and applying a change twice is the same as applying it once.
 */
export function applyChange(tasks: TaskList, change: Change): TaskList {
  const kept = edit(remove(tasks, change.removed), change.edited)
  return insert(reorder(kept, change.order.after), change.added)
}
