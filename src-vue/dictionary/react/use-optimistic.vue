<script setup lang="ts">
import { ref } from 'vue'
import { save } from '../parts/api'

const likes = ref(0)

function like() {
  likes.value++
  save().catch(() => likes.value--)
}
</script>

<template>
  <button @click="like">{{ likes }}</button>
</template>
