<script setup lang="ts" generic="T">
defineProps<{ value: T }>()
defineEmits<{ pick: [value: T] }>()
</script>

<template>
  <button @click="$emit('pick', value)">Pick</button>
</template>
