<script setup lang="ts">
import { ref } from 'vue'
import { save } from '../parts/api'

const name = ref('')
const message = ref('')

async function submit() {
  await save(name.value)
  message.value = 'Saved'
}
</script>

<template>
  <form @submit.prevent="submit">
    <input v-model="name" />{{ message }}
  </form>
</template>
