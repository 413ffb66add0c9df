<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { usePeopleStore } from './store'

const { chosen } = storeToRefs(usePeopleStore())
</script>

<template>
  <div v-if="chosen" class="card">
    <h3>{{ chosen.name }}</h3>
    <p>Team: {{ chosen.team }}</p>
  </div>
</template>
