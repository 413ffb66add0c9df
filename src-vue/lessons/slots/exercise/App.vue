<script setup lang="ts">
import Spoiler from './Spoiler.vue'
</script>

<template>
  <h2>What has keys but opens no door?</h2>
  <Spoiler>
    <template #trigger="{ isOpen, toggle }">
      <button @click="toggle">
        {{ isOpen ? 'Cover up' : 'Peek' }}
      </button>
    </template>
    <template #cover><em>Stuck?</em></template>
    It makes music
  </Spoiler>
  <Spoiler>
    <template #trigger="{ isOpen, toggle }">
      <button class="primary" @click="toggle">
        {{ isOpen ? 'Hide' : 'Show' }} answer
      </button>
    </template>
    <strong>A piano</strong>
  </Spoiler>
</template>
