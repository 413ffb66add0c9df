<script setup lang="ts">
import { computed } from 'vue'
import { lazy } from '../shell/lazy'
import LessonPage from './LessonPage.vue'
import { loadedLesson } from './load'
import UnknownLesson from './UnknownLesson.vue'

const ExercisePage = lazy(() => import('./ExercisePage.vue'))

const { slug } = defineProps<{ slug: string; part?: string }>()
const lesson = computed(() => loadedLesson(slug))
</script>

<template>
  <UnknownLesson v-if="!lesson" :slug="slug" />
  <ExercisePage
    v-else-if="part?.startsWith('exercise')"
    :key="`${slug}/${part}`"
    :lesson="lesson"
    :part="part"
  />
  <LessonPage v-else :key="`${slug} ${part}`" :lesson="lesson" :is-trap="part === 'trap'" />
</template>
