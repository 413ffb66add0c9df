<script setup>
import { computed } from 'vue'
import { useTodos } from './todos'

const store = useTodos()
const addTodo = store.addTodo
const first = store.todos.find((todo) => todo.id === 1)
const second = computed(() => store.todoById(2))
</script>

<template>
  <p>First is {{ first.done ? 'done' : 'open' }}, second has {{ second.stars }} stars</p>
  <button @click="addTodo('Cook')">Add</button>
  <button @click="store.toggleTodo(1)">Toggle</button>
  <button @click="store.finish(1)">Finish</button>
  <button @click="second.stars++">Star</button>
</template>
