<script setup lang="ts">
import { DISHES } from '../../../shared/lessons/pinia-and-redux/dishes'
import Choice from './Choice.vue'
import Total from './Total.vue'
</script>

<template>
  <h2>What is for lunch?</h2>
  <ul>
    <Choice v-for="dish in DISHES" :key="dish" :dish="dish" />
  </ul>
  <Total />
</template>
