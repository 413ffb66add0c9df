<script setup lang="ts">
interface Props {
  name: string
  amount: number
  unit?: string
  isOptional?: boolean
}

const { name, amount, unit = 'g', isOptional } = defineProps<Props>()
</script>

<template>
  <li>
    {{ name }}: {{ amount }} {{ unit }}
    <span v-if="isOptional" class="badge">optional</span>
  </li>
</template>
