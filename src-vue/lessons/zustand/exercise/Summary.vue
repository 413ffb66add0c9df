<script setup lang="ts">
import { usePacking } from './store'

const packing = usePacking()
</script>

<template>
  <p>Still to pack: {{ packing.left.join(', ') }}</p>
</template>
