<script setup lang="ts">
const { party } = defineProps<{ party: { guests: number } }>()

function add() {
  // Vue advises against this, but the page does follow.
  // eslint-disable-next-line vue/no-mutating-props
  party.guests += 1
}
</script>

<template>
  <button @click="add">Add a guest</button>
</template>
