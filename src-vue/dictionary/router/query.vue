<script setup lang="ts">
import { useRoute, useRouter } from 'vue-router'

const route = useRoute()
const router = useRouter()
</script>

<template>
  <button @click="router.push({ query: { sort: 'name' } })">
    {{ route.query.sort }}
  </button>
</template>
