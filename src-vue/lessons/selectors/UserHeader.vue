<script setup lang="ts">
import { usePeopleStore } from './store'

const people = usePeopleStore()
</script>

<template>
  <h2>Viewing {{ people.chosen?.name ?? 'nobody' }}</h2>
</template>
