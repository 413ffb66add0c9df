<script setup>
import { useAttrs } from 'vue'

defineOptions({ inheritAttrs: false })
defineProps(['type'])
const model = defineModel()
const { class: classes, ...attributes } = useAttrs()
</script>

<template>
  <label :class="classes"><input v-model="model" v-bind="attributes" :type="type" /></label>
</template>
