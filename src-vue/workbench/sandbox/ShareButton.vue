<script setup lang="ts">
import { ref } from 'vue'
import type { SharedCode } from '../../../shared/sandbox/share'
import { lazy } from '../shell/lazy'

const ShareDialog = lazy(() => import('./ShareDialog.vue'))

defineProps<{ code: () => SharedCode }>()
const isOpen = ref(false)
</script>

<template>
  <button class="quiet" @click="isOpen = true">Share</button>
  <ShareDialog v-if="isOpen" :code="code" @close="isOpen = false" />
</template>
