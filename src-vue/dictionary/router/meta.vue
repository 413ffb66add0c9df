<script setup lang="ts">
import { useRoute } from 'vue-router'

const route = useRoute()
</script>

<template>
  <p>{{ route.matched.map(({ meta }) => meta.title).join(' / ') }}</p>
</template>
