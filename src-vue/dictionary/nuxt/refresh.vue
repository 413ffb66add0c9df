<script setup lang="ts">
import { refreshNuxtData } from '#imports'
import { save } from '../parts/api'

async function rename() {
  await save('Ada')
  await refreshNuxtData('user')
}
</script>

<template>
  <button @click="rename">Rename</button>
</template>
