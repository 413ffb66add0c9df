<script setup lang="ts">
import type { User } from '../parts/api'

defineProps<{ users: User[] }>()
</script>

<template>
  <template v-for="user in users" :key="user.id">
    <dt>{{ user.id }}</dt>
    <dd>{{ user.name }}</dd>
  </template>
</template>
