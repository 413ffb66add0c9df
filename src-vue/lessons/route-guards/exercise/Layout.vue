<script setup lang="ts">
import { RouterLink, RouterView, useRoute } from 'vue-router'

const route = useRoute()
</script>

<template>
  <nav aria-label="Vue pages">
    <RouterLink to="/">Write</RouterLink>
    <RouterLink to="/inbox">Inbox</RouterLink>
    <span class="muted">Address: {{ route.fullPath }}</span>
  </nav>
  <RouterView />
</template>
