<script setup lang="ts">
import { ref } from 'vue'
import { onBeforeRouteUpdate, useRoute } from 'vue-router'
import { getUser, type User } from '../parts/api'

const user = ref<User>()

async function load(id: string) {
  user.value = await getUser(id)
}

// The guard does not run on the first visit.
load(String(useRoute().params.id))
onBeforeRouteUpdate((to) => load(String(to.params.id)))
</script>

<template>
  <h1>{{ user?.name }}</h1>
</template>
