<script setup lang="ts">
import Editor from '../parts/Editor.vue'

defineProps<{ userId: string }>()
</script>

<template>
  <Editor :key="userId" />
</template>
