<script setup>
import { ref } from 'vue'
import TodoRow from './TodoRow.vue'

const todos = ref([
  { id: 1, done: false },
  { id: 2, done: false },
])

function toggle(todo) {
  todo.done = !todo.done
}
const countDone = () => todos.value.filter((todo) => todo.done).length
</script>

<template>
  <TodoRow
    v-for="todo in todos"
    :key="todo.id"
    :todo="todo"
    :toggle="toggle"
    :count-done="countDone"
  />
</template>
