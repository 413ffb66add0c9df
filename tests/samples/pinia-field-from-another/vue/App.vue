<script setup>
import { useTopicsStore } from './topics'

const topics = useTopicsStore()
</script>

<template>
  <button @click="topics.narrow('css')">Narrow</button>
  <button @click="topics.$patch({ topicsState: 'seen' })">See</button>
  <p>{{ topics.shown.join() }} of {{ topics.all.join() }}</p>
  <pre>{{ topics.$state }}</pre>
</template>
