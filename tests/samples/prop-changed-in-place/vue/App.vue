<script setup>
import { ref } from 'vue'
import Pet from './Pet.vue'

const pet = ref({ name: 'Rex', treats: 0 })
</script>

<template>
  <Pet :pet="pet" />
  <p>{{ pet.treats }} treats</p>
</template>
