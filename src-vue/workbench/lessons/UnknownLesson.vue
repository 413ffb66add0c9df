<script setup lang="ts">
import { shallowRef, watchEffect } from 'vue'
import type { SearchEntry } from '../../../shared/lessons/lesson'
import { shorten } from '../../../shared/helpers/text'
import { useTitle } from '../shell/title'

const { slug } = defineProps<{ slug: string }>()
useTitle('Lesson not found')

const suggestions = shallowRef<SearchEntry[]>([])
watchEffect(async () => {
  const query = slug.slice(0, 100)
  // Without suggestions, the link to all lessons still helps.
  const module = await import('./search').catch(() => undefined)
  suggestions.value = module?.searchLessons(query).slice(0, 3) ?? []
})
</script>

<template>
  <div class="message-page">
    <h1>There is no lesson called “{{ shorten(slug, 40) }}”</h1>
    <template v-if="suggestions.length > 0">
      <p>Perhaps you were after one of these:</p>
      <p v-for="{ slug: other, title, summary } in suggestions" :key="other">
        <RouterLink :to="`/lessons/${other}`">{{ title }}</RouterLink><br />
        <span class="muted">{{ summary }}</span>
      </p>
    </template>
    <p><RouterLink to="/lessons">See all the lessons</RouterLink></p>
  </div>
</template>
