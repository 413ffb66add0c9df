<script setup lang="ts">
import { inject, ref } from 'vue'

const pending = inject('pending', ref(false))
</script>

<template>
  <button :disabled="pending">Save</button>
</template>
