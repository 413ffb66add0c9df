<script setup lang="ts">
defineProps<{ digit: number }>()
const emit = defineEmits<{ press: [digit: number] }>()
</script>

<template>
  <button @click="emit('press', digit)">{{ digit }}</button>
</template>
