<script setup lang="ts">
const emit = defineEmits<{ send: [] }>()
</script>

<template>
  <textarea @keydown.ctrl.enter="emit('send')" />
</template>
