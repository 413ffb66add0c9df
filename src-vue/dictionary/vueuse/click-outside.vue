<script setup lang="ts">
import { onClickOutside } from '@vueuse/core'
import { useTemplateRef } from 'vue'

const emit = defineEmits<{ close: [] }>()

onClickOutside(useTemplateRef('menu'), () => emit('close'))
</script>

<template>
  <div ref="menu">Menu</div>
</template>
