<script setup lang="ts">
import { onBeforeUpdate } from 'vue'
import { keepBusy } from '../../../shared/lessons/concurrent-rendering/slow'

defineProps<{ text: string }>()

onBeforeUpdate(() => keepBusy(6))
</script>

<template>
  <span class="badge">{{ text }}</span>
</template>
