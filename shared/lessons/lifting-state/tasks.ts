export interface Task {
  id: number
  title: string
  isDone: boolean
}

let nextId = 1

export function createTask(title: string, isDone = false): Task {
  return { id: nextId++, title, isDone }
}

export function firstTasks(): Task[] {
  return [createTask('Buy bread', true), createTask('Feed the cat')]
}
