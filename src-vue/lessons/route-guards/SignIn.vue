<script setup lang="ts">
import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { isSignedIn } from './session'
import { ownPath } from '../../../shared/lessons/route-guards/paths'

const route = useRoute()
const router = useRouter()
const next = computed(() => ownPath(route.query.next))

function signIn() {
  isSignedIn.value = true
  router.replace(next.value)
}
</script>

<template>
  <p>Sign in to see {{ next }}</p>
  <button @click="signIn">Sign in</button>
</template>
