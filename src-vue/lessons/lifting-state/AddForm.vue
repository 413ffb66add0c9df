<script setup lang="ts">
import { ref } from 'vue'

defineProps<{ done: number; total: number }>()
const emit = defineEmits<{ add: [title: string] }>()

const draft = ref('')

function submit() {
  if (draft.value.trim()) emit('add', draft.value.trim())
  draft.value = ''
}
</script>

<template>
  <form class="row" @submit.prevent="submit">
    <input
      v-model="draft"
      aria-label="New task"
      placeholder="New task"
    />
    <button>Add</button>
    <span class="badge">{{ done }} of {{ total }} done</span>
  </form>
</template>
