<script setup lang="ts">
import Controls from './Controls.vue'
import Totals from './Totals.vue'
</script>

<template>
  <Controls />
  <Totals />
</template>
