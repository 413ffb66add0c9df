<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { getUser } from '../parts/api'

const { id } = defineProps<{ id: string }>()
const user = computedAsync(() => getUser(id))
</script>

<template>
  <p>{{ user?.name }}</p>
</template>
