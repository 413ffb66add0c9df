<script setup lang="ts">
import { ref, watch } from 'vue'

const { value } = defineProps<{ value: number }>()
const trend = ref('steady')

watch(
  () => value,
  (now, before) => {
    trend.value = now > before ? 'rising' : 'falling'
  },
)
</script>

<template>
  <p>Trend: {{ trend }}</p>
</template>
