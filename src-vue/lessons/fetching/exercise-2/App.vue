<script setup lang="ts">
import { ref } from 'vue'
import { useJson } from './useJson'

const id = ref(1)
const { data, hasFailed, reload } = useJson<{ name: string }>(
  () => `/api/planets/${id.value}`,
)
</script>

<template>
  <h2>
    {{ hasFailed ? 'Could not load' : (data?.name ?? 'Loading…') }}
  </h2>
  <div class="row">
    <button @click="id = (id % 8) + 1">Next planet</button>
    <button :disabled="!hasFailed" @click="reload">Try again</button>
  </div>
</template>
