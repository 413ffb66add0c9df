<script setup lang="ts">
import { RouterLink, RouterView, useRoute } from 'vue-router'

const route = useRoute()
</script>

<template>
  <nav aria-label="Vue pages">
    <RouterLink to="/planets">All planets</RouterLink>
    <RouterLink to="/planets?q=m">With an M</RouterLink>
    <RouterLink to="/worlds">Old link</RouterLink>
    <RouterLink to="/moons">Moons</RouterLink>
  </nav>
  <p class="muted">Address: {{ route.fullPath }}</p>
  <RouterView />
</template>
