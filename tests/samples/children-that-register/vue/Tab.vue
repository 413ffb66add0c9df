<script setup>
import { inject, onMounted } from 'vue'

const props = defineProps({ name: String })
const { current, register } = inject('tabs')
onMounted(() => register(props.name))
</script>

<template>
  <p v-if="current === name"><slot /></p>
</template>
