<script setup lang="ts">
import { reactive } from 'vue'

const user = reactive({ name: 'Ada', likes: 0 })
</script>

<template>
  <button @click="user.likes++">{{ user.likes }}</button>
</template>
