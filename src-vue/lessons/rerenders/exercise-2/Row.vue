<script setup lang="ts">
defineProps<{ line: { name: string; count: number } }>()
const emit = defineEmits<{ add: [name: string] }>()
</script>

<template>
  <li>
    <button @click="emit('add', line.name)">Add {{ line.name }}</button>
    {{ line.count }}
  </li>
</template>
