<script setup lang="ts">
defineProps<{ id: string; isPicked: boolean }>()
const emit = defineEmits<{ toggle: [] }>()
</script>

<template>
  <button :aria-pressed="isPicked" @click="emit('toggle')">
    {{ id }}
  </button>
</template>
