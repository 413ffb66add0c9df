<script setup lang="ts">
import { computed } from 'vue'

const { names } = defineProps<{ names: string[] }>()
const count = computed(() => names.length)
const sorted = computed(() => names.toSorted())
</script>

<template>
  <p>{{ count }}: {{ sorted.join(', ') }}</p>
</template>
