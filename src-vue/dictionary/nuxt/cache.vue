<script setup lang="ts">
import { useNuxtData } from '#imports'
import type { User } from '../parts/api'

const { data: user } = useNuxtData<User>('user')
</script>

<template>
  <p>{{ user?.name }}</p>
</template>
