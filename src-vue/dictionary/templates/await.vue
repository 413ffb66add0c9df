<script setup lang="ts">
import { getUser } from '../parts/api'

const user = await getUser('1')
</script>

<template>
  <p>{{ user.name }}</p>
</template>
