<script setup lang="ts">
import { useFeedingStore } from './store'

const PORTIONS: Record<string, number> = {
  otter: 2,
  seal: 5,
  pelican: 3,
}

const feeding = useFeedingStore()
</script>

<template>
  <div class="row">
    <button
      v-for="name in feeding.hungry"
      :key="name"
      @click="feeding.feed(name, PORTIONS[name] ?? 1)"
    >
      Feed {{ name }}
    </button>
  </div>
  <p>Fish left: {{ feeding.fish }}</p>
  <button @click="feeding.startDay()">New day</button>
</template>
