<script setup>
import { useTodos } from './useTodos'

const { todos, add, toggle } = useTodos()

function addTwo() {
  add('Shop')
  add('Cook')
}
</script>

<template>
  <button @click="addTwo">Add two</button>
  <button v-for="todo in todos" :key="todo.title" @click="toggle(todo)">
    {{ todo.title }} {{ todo.done ? 'done' : 'open' }}
  </button>
</template>
