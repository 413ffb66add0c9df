<script setup>
import { useSession } from './session'

const session = useSession()
</script>

<template>
  <p>{{ session.name || 'Nobody' }}, after {{ session.visits.length }} visits</p>
  <button @click="session.logIn('Ada')">Log in</button>
  <button @click="session.isDark = true">Dark</button>
  <RouterView />
</template>
