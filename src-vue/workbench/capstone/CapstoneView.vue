<script setup lang="ts">
import { computed } from 'vue'
import { lazy } from '../shell/lazy'
import CapstoneIndex from './CapstoneIndex.vue'
import { loadedSteps } from './load'

const StepPage = lazy(() => import('./StepPage.vue'))

const { slug = '' } = defineProps<{ slug?: string }>()
const step = computed(() => loadedSteps.get(slug))
</script>

<template>
  <StepPage v-if="step" :key="slug" :slug="slug" :step="step" />
  <CapstoneIndex v-else :unknown="slug" />
</template>
