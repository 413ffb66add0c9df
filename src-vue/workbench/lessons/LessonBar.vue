<script setup lang="ts">
import { useRoute } from 'vue-router'
import type { Lesson } from '../../../shared/sandbox/example'
import { progress } from '../work/progress'
import CourseBar from '../workspace/CourseBar.vue'
import { chapters, lessons } from './catalogue'
import { noteVisit } from './way'

const { lesson, part } = defineProps<{ lesson: Lesson; part: string }>()
const { slug } = lesson
noteVisit({ title: lesson.title, to: useRoute().path })

const chapter = chapters.find((each) => each.lessons.some((one) => one.slug === slug))!
const parts = Object.entries({
  '': 'Lesson',
  ...(lesson.trap && { trap: 'Trap' }),
  exercise: 'Exercise',
  ...(lesson.exerciseCount > 1 && { 'exercise-2': 'Exercise 2' }),
}).map(([path, title]) => ({
  title,
  to: `/lessons/${slug}${path && `/${path}`}`,
  isCurrent: path === part,
}))
</script>

<template>
  <CourseBar
    label="Chapter"
    list-label="Go to lesson"
    :parent="{ title: chapter.title, to: '/lessons' }"
    :pages="lessons"
    :slug="slug"
    :parts="parts"
  >
    <template #options>
      <optgroup v-for="{ title, lessons: members } in chapters" :key="title" :label="title">
        <option v-for="one in members" :key="one.slug" :value="one.slug">
          {{ one.title }}{{ progress.get(one.slug) === 'solved' ? ' ✓' : '' }}
        </option>
      </optgroup>
    </template>
    <slot />
  </CourseBar>
</template>
