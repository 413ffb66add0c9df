<script setup lang="ts">
import { useTitle } from './title'

useTitle('Page not found')
</script>

<template>
  <div class="message-page">
    <h1>There is no page at this address</h1>
    <p>
      You can <RouterLink to="/">compare the two task managers</RouterLink> or
      <RouterLink to="/lessons">pick a lesson</RouterLink>.
    </p>
  </div>
</template>
