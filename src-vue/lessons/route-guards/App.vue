<script setup lang="ts">
import { RouterLink, RouterView } from 'vue-router'
import { isSignedIn } from './session'
</script>

<template>
  <nav aria-label="Vue pages">
    <RouterLink to="/">Home</RouterLink>
    <RouterLink to="/account">Account</RouterLink>
    <button v-if="isSignedIn" @click="isSignedIn = false">
      Sign out
    </button>
  </nav>
  <RouterView />
</template>
