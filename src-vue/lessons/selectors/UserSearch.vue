<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { usePeopleStore } from './store'

const people = usePeopleStore()
const { users, query, matches } = storeToRefs(people)
</script>

<template>
  <label>Search <input v-model="query" /></label>
  <p class="muted">{{ matches.length }} of {{ users.length }} match</p>
  <div class="row">
    <button
      v-for="user in matches.slice(0, 6)"
      :key="user.id"
      @click="people.choose(user.id)"
    >
      {{ user.name }}
    </button>
  </div>
</template>
