<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { useTemplateRef } from 'vue'

const { width } = useElementSize(useTemplateRef('box'))
</script>

<template>
  <div ref="box">{{ width }}</div>
</template>
