<script setup lang="ts">
import { ref } from 'vue'
import Card from './Card.vue'

const isFrench = ref(true)
</script>

<template>
  <Card v-if="isFrench" lang="fr" word="le hibou" meaning="the owl" />
  <Card v-else lang="de" word="der Igel" meaning="the hedgehog" />
  <button @click="isFrench = !isFrench">Switch language</button>
</template>
