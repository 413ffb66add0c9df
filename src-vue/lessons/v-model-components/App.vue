<script setup lang="ts">
import { ref } from 'vue'
import StarRating from './StarRating.vue'

const stars = ref(2)
</script>

<template>
  <h2>Your rating: {{ stars }}</h2>
  <StarRating v-model="stars" />
  <button @click="stars = 0">Clear</button>
</template>
