<script setup lang="ts">
import { computed, inject, provide, ref } from 'vue'
import { pathKey } from './path'

const { name } = defineProps<{ name: string }>()

const parent = inject(pathKey, ref(''))
const path = computed(() => `${parent.value}${name}/`)
provide(pathKey, path)
</script>

<template>
  <slot />
</template>
