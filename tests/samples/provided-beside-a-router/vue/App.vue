<script setup>
import { provide, ref } from 'vue'
import { useRouter } from 'vue-router'

const router = useRouter()
const theme = ref('sea')
provide('theme', theme)

const goHome = () => router.push('/')
</script>

<template>
  <button @click="goHome">Home</button>
  <p>{{ theme }}</p>
  <RouterView />
</template>
