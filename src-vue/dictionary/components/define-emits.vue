<script setup lang="ts">
const emit = defineEmits<{ pick: [id: number] }>()
</script>

<template>
  <button @click="emit('pick', 1)">Pick</button>
</template>
