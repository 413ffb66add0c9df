<script setup lang="ts">
import { playing } from './player'
</script>

<template>
  <h2>Playing: {{ playing ?? 'nothing' }}</h2>
</template>
