<script setup lang="ts">
import { useTemplateRef } from 'vue'

const input = useTemplateRef('input')
</script>

<template>
  <input ref="input" />
  <button @click="input?.focus()">Focus</button>
</template>
