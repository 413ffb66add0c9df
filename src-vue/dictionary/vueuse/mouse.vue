<script setup lang="ts">
import { useMouse } from '@vueuse/core'

const { x } = useMouse()
</script>

<template>
  <p>{{ x }}</p>
</template>
