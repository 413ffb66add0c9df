<script setup>
import { useSession } from './session'

const session = useSession()
</script>

<template>
  <button @click="session.logIn('Ann')">Enter</button>
  <button @click="session.logOut()">Leave</button>
  <p>{{ session.name }} {{ session.visits }}</p>
</template>
