<script setup lang="ts">
import { RouterLink, RouterView } from 'vue-router'
import { toggleSession } from '../../../shared/lessons/routing/api'
</script>

<template>
  <label
    ><input type="checkbox" @change="toggleSession" /> Signed in</label
  >
  <nav aria-label="Vue pages">
    <RouterLink to="/">Home</RouterLink>
    <RouterLink to="/planets/4">Mars</RouterLink>
    <RouterLink to="/planets/6">Saturn</RouterLink>
  </nav>
  <RouterView />
</template>
