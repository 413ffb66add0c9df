<script setup lang="ts">
import { useRoute } from 'vue-router'
import { FIRST_HOUR } from '../../../shared/lessons/order'
import type { Lesson } from '../../../shared/sandbox/example'
import { progress } from '../work/progress'
import CourseBar from '../workspace/CourseBar.vue'
import { chapters, lessons, lessonTitle } from './catalogue'
import { isOnFirstHour, noteVisit } from './way'

const { lesson, part } = defineProps<{ lesson: Lesson; part: string }>()
const { slug } = lesson
noteVisit({ title: lesson.title, to: useRoute().path })

const chapter = chapters.find((each) => each.lessons.some((one) => one.slug === slug))!
const way = isOnFirstHour(slug)
  ? {
      title: 'The first hour',
      pages: FIRST_HOUR.map((each) => ({ slug: each, title: lessonTitle(each) })),
    }
  : { title: chapter.title, pages: lessons }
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
    :parent="{ title: way.title, to: '/lessons' }"
    :pages="way.pages"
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
