<script setup lang="ts">
import { useElementVisibility } from '@vueuse/core'
import { useTemplateRef } from 'vue'

const isVisible = useElementVisibility(useTemplateRef('box'))
</script>

<template>
  <div ref="box" :class="{ seen: isVisible }" />
</template>
