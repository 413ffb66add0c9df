import type { Task } from 'vue-react-tandem/tasks'

export const starters: Task[] = [
  { id: 'a', title: 'Learn Vue', completed: true },
  { id: 'b', title: 'Learn React', completed: false },
  { id: 'c', title: 'Get the job', completed: false },
]
