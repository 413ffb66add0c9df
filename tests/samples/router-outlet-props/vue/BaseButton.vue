<script setup>
import { computed } from 'vue'

const props = defineProps(['to'])
const tag = computed(() => (props.to ? 'RouterLink' : 'button'))
</script>

<template>
  <component :is="tag" :to="to"><slot /></component>
</template>
