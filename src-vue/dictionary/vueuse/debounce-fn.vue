<script setup lang="ts">
import { useDebounceFn } from '@vueuse/core'
import { save } from '../parts/api'

const saveSoon = useDebounceFn(save, 300)
</script>

<template>
  <button @click="saveSoon()">Save</button>
</template>
