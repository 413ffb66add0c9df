<script setup lang="ts">
import { neighbourOf } from './catalogue'

const { slug } = defineProps<{ slug: string }>()
const previous = neighbourOf(slug, -1)
const next = neighbourOf(slug, 1)
</script>

<template>
  <nav class="no-print" aria-label="Previous and next lesson">
    <RouterLink v-if="previous" rel="prev" :to="`/lessons/${previous.slug}`">
      <small>Previous</small> {{ previous.title }}
    </RouterLink>
    <RouterLink v-if="next" class="push" rel="next" :to="`/lessons/${next.slug}`">
      <small>Next</small> {{ next.title }}
    </RouterLink>
    <RouterLink v-else class="push" to="/lessons"
      ><small>That was the last</small> All lessons</RouterLink
    >
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  gap: 16px;
  margin-top: 20px;
}

a {
  padding: 6px 4px;
  font-weight: 600;
  text-decoration: none;

  &:hover {
    color: var(--text);
  }
}

.push {
  text-align: right;
}

small {
  display: block;
  color: var(--muted);
  font-weight: 400;
}
</style>
