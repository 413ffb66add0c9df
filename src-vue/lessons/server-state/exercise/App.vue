<script setup lang="ts">
import Count from './Count.vue'
import Notes from './Notes.vue'
</script>

<template>
  <Count />
  <Notes />
</template>
