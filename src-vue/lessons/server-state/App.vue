<script setup lang="ts">
import { ref } from 'vue'
import Planet from './Planet.vue'

const id = ref(3)
</script>

<template>
  <div class="row">
    <button @click="id = 3">Earth</button>
    <button @click="id = 4">Mars</button>
  </div>
  <Planet :id="id" />
</template>
