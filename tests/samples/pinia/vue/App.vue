<script setup lang="ts">
import { useChoresStore } from './chores'

const chores = useChoresStore()
</script>

<template>
  <button @click="chores.addChore('Dust')">Add</button>
  <button @click="chores.fetchChores()">Fetch</button>
  <button v-for="chore in chores.sorted" :key="chore.id" @click="chores.remove(chore.id)">
    {{ chore.name }}
  </button>
  <p>{{ chores.count }} to do</p>
</template>
