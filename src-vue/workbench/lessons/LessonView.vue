<script setup lang="ts">
import { computed } from 'vue'
import WorkNotices from '../work/WorkNotices.vue'
import ChapterNav from './ChapterNav.vue'
import ExercisePage from './ExercisePage.vue'
import LessonPage from './LessonPage.vue'
import { loadedLesson } from './load'
import UnknownLesson from './UnknownLesson.vue'

const { slug } = defineProps<{ slug: string; part?: string }>()
const lesson = computed(() => loadedLesson(slug))
</script>

<template>
  <template v-if="lesson">
    <ChapterNav :slug="slug" />
    <WorkNotices />
    <ExercisePage v-if="part" :key="`${slug} exercise`" :lesson="lesson" />
    <LessonPage v-else :key="slug" :lesson="lesson" />
  </template>
  <UnknownLesson v-else :slug="slug" />
</template>
