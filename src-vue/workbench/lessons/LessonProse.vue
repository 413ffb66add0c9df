<script setup lang="ts">
import '../code/code.css'
import './prose.css'

defineProps<{ html: string; isInline?: boolean }>()
</script>

<template>
  <!-- eslint-disable vue/no-v-html -- The build makes this from the lessons' own Markdown. -->
  <span v-if="isInline" class="prose" v-html="html" />
  <div v-else class="prose" v-html="html" />
</template>
