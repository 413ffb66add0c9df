<script setup lang="ts">
import type { User } from './api'

const { users = [{ id: '1', name: 'Ada' }] } = defineProps<{
  users?: User[]
}>()
</script>

<template>
  <p v-for="user in users" :key="user.id">
    <slot name="row" :user="user" />
  </p>
</template>
