<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import CodeInput from './CodeInput.vue'

const code = ref('none')
const input = useTemplateRef('input')
</script>

<template>
  <CodeInput ref="input" @complete="code = $event" />
  <p>Last code: {{ code }}</p>
  <button @click="input?.reset()">Start over</button>
</template>
