<script setup lang="ts">
import { ref } from 'vue'

const emit = defineEmits<{ add: [name: string] }>()
const name = ref('')
</script>

<template>
  <Teleport to="body">
    <form class="card" @submit.prevent="emit('add', name)">
      <label>Name <input v-model="name" required /></label>
      <button>Add</button>
    </form>
  </Teleport>
</template>
