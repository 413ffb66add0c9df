<script setup>
import { PAGES } from './pages'
</script>

<template>
  <RouterLink :to="{ name: PAGES.help.name }">Help</RouterLink>
  <p>{{ $router.getRoutes().length }} pages</p>
  <RouterView />
</template>
