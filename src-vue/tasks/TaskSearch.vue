<script setup lang="ts">
const search = defineModel<string>({ required: true })
</script>

<template>
  <input
    v-model="search"
    class="search"
    type="search"
    dir="auto"
    aria-label="Search tasks"
    placeholder="Search tasks"
  />
</template>
