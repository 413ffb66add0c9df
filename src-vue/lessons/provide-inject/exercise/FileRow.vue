<script setup lang="ts">
import { inject, ref } from 'vue'
import { pathKey } from './path'

defineProps<{ name: string }>()

const path = inject(pathKey, ref(''))
</script>

<template>
  <li>{{ path + name }}</li>
</template>
