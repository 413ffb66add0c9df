<script setup lang="ts">
const volume = defineModel<number>({ required: true })
const bass = defineModel<number>('bass', { required: true })
const emit = defineEmits<{ maxed: [] }>()

function turnUp() {
  if (volume.value >= 9) emit('maxed')
  else volume.value++
}
</script>

<template>
  <button @click="turnUp">Up</button>
  <button @click="bass++">Bass</button>
</template>
