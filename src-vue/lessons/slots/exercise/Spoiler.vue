<script setup lang="ts">
import { ref } from 'vue'

const isOpen = ref(false)

function toggle() {
  isOpen.value = !isOpen.value
}
</script>

<template>
  <div class="card">
    <p>
      <slot v-if="isOpen" />
      <slot v-else name="cover">Hidden</slot>
    </p>
    <slot name="trigger" :is-open="isOpen" :toggle="toggle" />
  </div>
</template>
