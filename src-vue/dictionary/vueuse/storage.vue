<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core'

const name = useLocalStorage('name', '')
</script>

<template>
  <input v-model="name" />
</template>
