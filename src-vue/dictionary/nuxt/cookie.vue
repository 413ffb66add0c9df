<script setup lang="ts">
import { useCookie } from '#imports'

const theme = useCookie('theme')
</script>

<template>
  <p>{{ theme }}</p>
</template>
