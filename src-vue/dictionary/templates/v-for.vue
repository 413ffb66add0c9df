<script setup lang="ts">
import type { User } from '../parts/api'

defineProps<{ users: User[] }>()
</script>

<template>
  <ul>
    <li v-for="user in users" :key="user.id">{{ user.name }}</li>
  </ul>
</template>
