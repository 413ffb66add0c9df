<script setup lang="ts">
import { computed } from 'vue'
import { lazy } from '../shell/lazy'
import LessonPage from './LessonPage.vue'
import { isExercise, loadedExercises, loadedLessons } from './load'
import UnknownLesson from './UnknownLesson.vue'

const ExercisePage = lazy(() => import('./ExercisePage.vue'))

const { slug } = defineProps<{ slug: string; part?: string }>()
const lesson = computed(() => loadedLessons.get(slug))
</script>

<template>
  <UnknownLesson v-if="!lesson" :slug="slug" />
  <ExercisePage
    v-else-if="part && isExercise(part)"
    :key="`${slug}/${part}`"
    :lesson="lesson"
    :exercises="loadedExercises.get(slug)!"
    :part="part"
  />
  <LessonPage v-else :key="`${slug} ${part}`" :lesson="lesson" :is-trap="part === 'trap'" />
</template>
