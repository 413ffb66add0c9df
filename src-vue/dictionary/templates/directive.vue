<script setup lang="ts">
import type { Directive } from 'vue'

const vSelect: Directive<HTMLInputElement> = {
  mounted: (input) => input.select(),
}
</script>

<template>
  <input v-select value="Untitled" />
</template>
