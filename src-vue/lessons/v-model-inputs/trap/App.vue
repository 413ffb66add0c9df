<script setup lang="ts">
import { ref } from 'vue'

const name = ref('Kit')
</script>

<template>
  <label>Name <input :value="name" /></label>
  <label>Note <input value="No sugar" /></label>
</template>
