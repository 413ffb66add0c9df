export interface Task {
  readonly id: string
  readonly title: string
  readonly completed: boolean
}

export type TaskList = readonly Task[]

export function isSameTask(a: Task, b: Task): boolean {
  return a === b || (a.id === b.id && a.title === b.title && a.completed === b.completed)
}

export function isSameList(a: TaskList, b: TaskList): boolean {
  return a === b || (a.length === b.length && a.every((task, i) => isSameTask(task, b[i]!)))
}

/** Returns a function that hands back each id it is given, with a suffix when it repeats. */
export function createIdRegistry(): (id: string) => string {
  const lastSuffix = new Map<string, number>()
  return (id) => {
    let unique = id
    let suffix = lastSuffix.get(id) ?? 1
    while (lastSuffix.has(unique)) unique = `${id}~${++suffix}`
    lastSuffix.set(unique, 1).set(id, suffix)
    return unique
  }
}
