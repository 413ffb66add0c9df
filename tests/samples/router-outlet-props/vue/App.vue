<script setup>
import { ref } from 'vue'
import BaseButton from './BaseButton.vue'

const count = ref(0)
</script>

<template>
  <RouterLink v-for="page in $router.options.routes" :key="page.path" :to="page.path">{{
    page.name
  }}</RouterLink>
  <RouterLink v-slot="{ href, navigate, isActive }" to="/about" custom>
    <li><a :href="href" @click="navigate">More</a> is {{ isActive ? 'on show' : 'hidden' }}</li>
  </RouterLink>
  <BaseButton :to="{ name: 'Counter' }">Start</BaseButton>
  <RouterView :count="count" @add="count += $event" />
</template>
