<script setup lang="ts">
import { ref } from 'vue'

const emit = defineEmits<{ add: [tag: string] }>()
const text = ref('')

function submit() {
  emit('add', text.value)
  text.value = ''
}
</script>

<template>
  <form class="row" @submit.prevent="submit">
    <label>Tag <input v-model="text" /></label>
    <button :disabled="text === ''">Add</button>
  </form>
</template>
