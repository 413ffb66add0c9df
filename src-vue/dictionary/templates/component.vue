<script setup lang="ts">
import Editor from '../parts/Editor.vue'
import Preview from '../parts/Preview.vue'

defineProps<{ isEditing: boolean }>()
</script>

<template>
  <component :is="isEditing ? Editor : Preview" />
</template>
