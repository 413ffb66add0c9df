<script setup lang="ts">
import { ref } from 'vue'
import Speaker from './Speaker.vue'

const level = ref(1)
</script>

<template>
  <div class="row">
    <button @click="level++">Louder</button>
    Volume {{ level }}
    <Speaker />
  </div>
</template>
