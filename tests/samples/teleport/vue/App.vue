<script setup>
import { ref } from 'vue'
import Title from './Title.vue'

const clicks = ref(0)
</script>

<template>
  <header id="title-bar"></header>
  <main @click="clicks++">
    <Title />
    <p>{{ clicks }} clicks inside</p>
  </main>
</template>
