<script setup lang="ts">
import { toRefs } from 'vue'

const props = defineProps<{ name: string; city: string }>()
const { name, city } = toRefs(props)
</script>

<template>
  <p>{{ name }}, {{ city }}</p>
</template>
