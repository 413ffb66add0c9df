<script setup lang="ts">
import { ref } from 'vue'
import { onBeforeRouteUpdate } from 'vue-router'
import { getUser, type User } from '../parts/api'

const user = ref<User>()

onBeforeRouteUpdate(async (to) => {
  user.value = await getUser(String(to.params.id))
})
</script>

<template>
  <h1>{{ user?.name }}</h1>
</template>
