<script setup lang="ts">
import { inject, ref } from 'vue'

const theme = inject('theme', ref('light'))
</script>

<template>
  <p :class="theme">Hello</p>
</template>
