<script setup lang="ts">
import AddForm from './AddForm.vue'
import TaskList from './TaskList.vue'
</script>

<template>
  <AddForm />
  <TaskList />
</template>
