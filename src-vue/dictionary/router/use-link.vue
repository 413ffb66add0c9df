<script setup lang="ts">
import { useLink } from 'vue-router'

const { href, navigate } = useLink({ to: '/users' })
</script>

<template>
  <a :href="href" @click="navigate">Users</a>
</template>
