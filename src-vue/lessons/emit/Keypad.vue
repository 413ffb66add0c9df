<script setup lang="ts">
import DigitKey from './DigitKey.vue'

const emit = defineEmits<{ press: [digit: number]; clear: [] }>()
</script>

<template>
  <div class="row">
    <DigitKey
      v-for="digit in [1, 2, 3, 4, 5]"
      :key="digit"
      :digit="digit"
      @press="emit('press', $event)"
    />
    <button @click="emit('clear')">Clear</button>
  </div>
</template>
