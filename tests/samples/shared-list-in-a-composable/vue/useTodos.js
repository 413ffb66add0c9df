import { ref } from 'vue'

const todos = ref([])

export function useTodos() {
  function add(title) {
    todos.value.push({ title, done: false })
  }
  function toggle(todo) {
    todo.done = !todo.done
  }
  return { todos, add, toggle }
}
