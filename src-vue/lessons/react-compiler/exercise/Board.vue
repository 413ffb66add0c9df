<script setup lang="ts">
defineProps<{ team: { name: string; points: number }; best: number }>()
const emit = defineEmits<{ score: [change: number] }>()
</script>

<template>
  <div class="row">
    <strong>{{ team.name }}</strong>
    <button @click="emit('score', 1)">Goal</button>
    <button @click="emit('score', -1)">Penalty</button>
    <span>Points: {{ team.points }}</span>
    <span>Best: {{ best }}</span>
  </div>
</template>
