<script setup lang="ts">
import { ref } from 'vue'
import Keypad from './Keypad.vue'

const code = ref('')

function enter(digit: number) {
  if (code.value.length < 4) code.value += digit
}
</script>

<template>
  <h2>Door code: {{ code.padEnd(4, '_') }}</h2>
  <Keypad @press="enter" @clear="code = ''" />
</template>
