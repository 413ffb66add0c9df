<script setup lang="ts">
defineOptions({ inheritAttrs: false })
defineProps<{ label: string }>()
</script>

<template>
  <label>{{ label }} <input v-bind="$attrs" /></label>
</template>
