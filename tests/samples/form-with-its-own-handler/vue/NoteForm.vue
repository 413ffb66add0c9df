<script setup lang="ts">
import { ref } from 'vue'

const emit = defineEmits<{ onAdded: [note: string] }>()
const text = ref('Milk')

function add() {
  if (!text.value) return
  emit('onAdded', text.value)
  text.value = ''
}
</script>

<template>
  <form @submit.prevent="add">
    <input v-model="text" aria-label="Note" />
    <button>Add</button>
  </form>
</template>
