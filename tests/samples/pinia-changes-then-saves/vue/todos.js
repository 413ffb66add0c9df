import { defineStore } from 'pinia'

export const useTodos = defineStore('todos', {
  state: () => ({
    todos: [
      { id: 1, title: 'Shop', done: false, stars: 0 },
      { id: 2, title: 'Wash', done: false, stars: 0 },
    ],
  }),
  getters: {
    todoById: (state) => (id) => state.todos.find((todo) => todo.id === id),
  },
  actions: {
    save() {
      localStorage.setItem('count', this.todos.length)
    },
    addTodo(title) {
      this.todos.push({ id: this.todos.length + 1, title, done: false, stars: 0 })
      this.save()
    },
    toggleTodo(id) {
      const todo = this.todos.find((todo) => todo.id === id)
      if (todo) {
        todo.done = !todo.done
        this.save()
      }
    },
    finish(id) {
      for (const index in this.todos) if (this.todos[index].id === id) this.todos[index].done = true
      this.save()
    },
  },
})
