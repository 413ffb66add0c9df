<script setup lang="ts">
import { ref } from 'vue'

const emit = defineEmits<{ add: [title: string] }>()
const title = ref('')

function submit() {
  if (title.value.trim()) emit('add', title.value.trim())
  title.value = ''
}
</script>

<template>
  <form class="row" @submit.prevent="submit">
    <input
      v-model="title"
      aria-label="New task"
      placeholder="New task"
    />
    <button>Add</button>
  </form>
</template>
