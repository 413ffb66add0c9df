<script setup lang="ts">
import { useDark } from '@vueuse/core'

const isDark = useDark()
</script>

<template>
  <input v-model="isDark" type="checkbox" />
</template>
