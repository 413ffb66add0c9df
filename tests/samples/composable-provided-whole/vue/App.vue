<script setup>
import { provide } from 'vue'
import TodoList from './TodoList.vue'
import { useTodos } from './useTodos'

const todos = useTodos()
provide('todos', todos)
</script>

<template>
  <TodoList />
</template>
