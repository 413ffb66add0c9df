<script setup lang="ts">
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import type { Lesson } from '../../../shared/sandbox/example'
import { progress } from '../work/progress'
import { chapters, lessons, neighbourOf } from './catalogue'
import { noteVisit } from './way'

const { lesson } = defineProps<{ lesson: Lesson; part: string }>()
const { slug } = lesson
const router = useRouter()
noteVisit({ title: lesson.title, to: router.currentRoute.value.path })

const current = computed({ get: () => slug, set: (next) => void router.push(`/lessons/${next}`) })
const chapter = chapters.find((each) => each.lessons.some((one) => one.slug === slug))!
const [previous, next] = [neighbourOf(slug, -1), neighbourOf(slug, 1)]
const parts = Object.entries({
  '': 'Lesson',
  ...(lesson.trap && { trap: 'Trap' }),
  exercise: 'Exercise',
  ...(lesson.exerciseCount > 1 && { 'exercise-2': 'Exercise 2' }),
})
</script>

<template>
  <nav aria-label="Chapter">
    <RouterLink class="chapter" to="/lessons">{{ chapter.title }}</RouterLink>
    <select v-model="current" aria-label="Go to lesson">
      <optgroup v-for="{ title, lessons: members } in chapters" :key="title" :label="title">
        <option v-for="one in members" :key="one.slug" :value="one.slug">
          {{ one.title }}{{ progress.get(one.slug) === 'solved' ? ' ✓' : '' }}
        </option>
      </optgroup>
    </select>
    <span class="parts">
      <RouterLink
        v-for="[path, name] in parts"
        :key="name"
        :to="`/lessons/${slug}${path && `/${path}`}`"
        :aria-current="path === part ? 'page' : undefined"
      >
        {{ name }}
      </RouterLink>
    </span>
    <span class="pager push">
      <slot />
      <RouterLink
        v-if="previous"
        class="icon previous"
        rel="prev"
        :to="`/lessons/${previous.slug}`"
        :aria-label="`Previous: ${previous.title}`"
        :title="previous.title"
      />
      <span class="muted"
        >{{ lessons.findIndex((one) => one.slug === slug) + 1 }} of {{ lessons.length }}</span
      >
      <RouterLink
        v-if="next"
        class="icon next"
        rel="next"
        :to="`/lessons/${next.slug}`"
        :aria-label="`Next: ${next.title}`"
        :title="next.title"
      />
    </span>
  </nav>
</template>

<style src="../workspace/bar.css" scoped />
