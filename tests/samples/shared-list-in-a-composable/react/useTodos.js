import { create } from 'zustand'

export const useTodosStore = create(() => ({ todos: [] }))

export function useTodos() {
  const todos = useTodosStore((state) => state.todos)

  function add(title) {
    useTodosStore.setState({
      todos: [...useTodosStore.getState().todos, { title, done: false }],
    })
  }

  function toggle(todo) {
    useTodosStore.setState({
      todos: todos.map((item) =>
        item === todo ? { ...item, done: !item.done } : item,
      ),
    })
  }

  return { todos, add, toggle }
}
