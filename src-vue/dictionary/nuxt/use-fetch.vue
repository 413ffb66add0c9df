<script setup lang="ts">
import { useAsyncData } from '#imports'
import { getUser } from '../parts/api'

const { data: user } = await useAsyncData('user', () => getUser('1'))
</script>

<template>
  <h1>{{ user?.name }}</h1>
</template>
