<script setup lang="ts">
import { MoonIcon, SunIcon } from '@heroicons/vue/24/outline'
import { ref } from 'vue'

const isDark = ref(false)
</script>

<template>
  <button aria-label="Theme" @click="isDark = !isDark">
    <MoonIcon v-if="isDark" class="icon" />
    <SunIcon v-else class="icon" />
  </button>
</template>
