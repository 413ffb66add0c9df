<script setup lang="ts" generic="T">
defineProps<{ options: T[]; getLabel: (option: T) => string }>()
const value = defineModel<T>({ required: true })
</script>

<template>
  <select v-model="value" aria-label="Room">
    <option v-for="(option, index) in options" :key="index" :value="option">
      {{ getLabel(option) }}
    </option>
  </select>
</template>
