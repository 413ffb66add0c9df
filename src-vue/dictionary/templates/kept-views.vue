<script setup lang="ts">
import Editor from '../parts/Editor.vue'

defineProps<{ isEditing: boolean }>()
</script>

<template>
  <KeepAlive><Editor v-if="isEditing" /></KeepAlive>
</template>
