// Each function returns the list it was given when there is nothing to change.
import type { Direction } from './state'
import { isSameList, isSameTask, type Task, type TaskList } from './task'

function updateTask(tasks: TaskList, id: string, update: (task: Task) => Task): TaskList {
  const index = tasks.findIndex((task) => task.id === id)
  const task = tasks[index]
  if (!task) return tasks
  const updated = update(task)
  return isSameTask(task, updated) ? tasks : tasks.with(index, updated)
}

export function addTask(tasks: TaskList, id: string, title: string): TaskList {
  if (title === '' || tasks.some((task) => task.id === id)) return tasks
  return tasks.concat({ id, title, completed: false })
}

export function toggleTask(tasks: TaskList, id: string): TaskList {
  return updateTask(tasks, id, (task) => ({ ...task, completed: !task.completed }))
}

export function renameTask(tasks: TaskList, id: string, title: string): TaskList {
  if (title === '') return removeTask(tasks, id)
  return updateTask(tasks, id, (task) => ({ ...task, title }))
}

export function removeTask(tasks: TaskList, id: string): TaskList {
  const index = tasks.findIndex((task) => task.id === id)
  return index === -1 ? tasks : tasks.toSpliced(index, 1)
}

export function moveTask(
  tasks: TaskList,
  visible: TaskList,
  id: string,
  direction: Direction,
): TaskList {
  const position = visible.findIndex((task) => task.id === id)
  const task = visible[position]
  const neighbour = visible[position + (direction === 'up' ? -1 : 1)]
  if (!task || !neighbour) return tasks
  return tasks.toSpliced(tasks.indexOf(task), 1).toSpliced(tasks.indexOf(neighbour), 0, task)
}

export function setAllCompleted(tasks: TaskList, completed: boolean): TaskList {
  if (tasks.every((task) => task.completed === completed)) return tasks
  return tasks.map((task) =>
    task.completed === completed ? task : { id: task.id, title: task.title, completed },
  )
}

export function clearCompleted(tasks: TaskList): TaskList {
  return tasks.some((task) => task.completed) ? tasks.filter((task) => !task.completed) : tasks
}

/** Appends the tasks whose ids are new. What the user made of the others stays. */
export function addMissing(tasks: TaskList, incoming: TaskList): TaskList {
  const ids = new Set(tasks.map((task) => task.id))
  const missing = incoming.filter((task) => !ids.has(task.id) && ids.add(task.id))
  return missing.length === 0 ? tasks : tasks.concat(missing)
}

/**
 * Appends imported tasks. Files from different apps reuse ids such as 1 and 2, so a task counts
 * as already present only if its title matches too; otherwise it gets a suffix on its id.
 */
export function addImported(tasks: TaskList, incoming: TaskList): TaskList {
  const titles = new Map(tasks.map((task) => [task.id, task.title]))
  const matched = new Set<string>()
  const added: Task[] = []
  for (const task of incoming) {
    let id = task.id
    const isTaken = (): boolean =>
      matched.has(id) || (titles.has(id) && titles.get(id) !== task.title)
    for (let suffix = 2; isTaken(); suffix++) id = `${task.id}~${suffix}`
    matched.add(id)
    if (!titles.has(id)) added.push(id === task.id ? task : { ...task, id })
  }
  return added.length === 0 ? tasks : tasks.concat(added)
}

/** The next list, reusing the current object for each task that is equal, so its row rests. */
export function replaceList(tasks: TaskList, next: TaskList): TaskList {
  if (isSameList(tasks, next)) return tasks
  const current = new Map(tasks.map((task) => [task.id, task]))
  return next.map((task) => {
    const known = current.get(task.id)
    return known && isSameTask(known, task) ? known : task
  })
}
