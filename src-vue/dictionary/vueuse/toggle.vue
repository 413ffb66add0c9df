<script setup lang="ts">
import { useToggle } from '@vueuse/core'

const [isOn, toggle] = useToggle()
</script>

<template>
  <button :aria-pressed="isOn" @click="toggle()">Bold</button>
</template>
