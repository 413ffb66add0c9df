<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { useRouter } from 'vue-router'
import { chapters } from './catalogue'
import ProgressMark from './ProgressMark.vue'

const { slug } = defineProps<{ slug: string }>()
const router = useRouter()

const chapter = computed({
  get: () => chapters.findIndex(({ lessons }) => lessons.some((lesson) => lesson.slug === slug)),
  set: (index) => void router.push(`/lessons/${chapters[index]!.lessons[0]!.slug}`),
})

const list = useTemplateRef('list')
watchPostEffect(() => {
  const current = list.value?.querySelector<HTMLElement>(`[href$="/${slug}"]`)
  if (current)
    list.value!.scrollLeft =
      current.offsetLeft - (list.value!.clientWidth - current.clientWidth) / 2
})
</script>

<template>
  <nav class="no-print" aria-label="Chapter">
    <select v-model="chapter" aria-label="Chapter">
      <option v-for="({ title }, index) in chapters" :key="title" :value="index">
        {{ index + 1 }}. {{ title }}
      </option>
    </select>
    <ol ref="list">
      <li v-for="lesson in chapters[chapter]!.lessons" :key="lesson.slug">
        <RouterLink
          :to="`/lessons/${lesson.slug}`"
          :aria-current="lesson.slug === slug ? 'page' : undefined"
        >
          <ProgressMark :slug="lesson.slug" />
          {{ lesson.title }}
        </RouterLink>
      </li>
    </ol>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  align-items: start;
  gap: 4px 8px;
  padding-top: 10px;
  font-size: 13px;
}

select {
  flex: none;
  border-color: var(--line);
  font-weight: 600;
}

ol {
  position: relative;
  display: flex;
  flex-wrap: wrap;
  margin: 0;
  padding: 0;
  list-style: none;
}

a {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 28px;
  padding-inline: 8px;
  border-radius: var(--radius);
  color: var(--muted);
  text-decoration: none;
  white-space: nowrap;
  outline-offset: -2px;

  &:hover {
    color: var(--text);
  }

  &[aria-current] {
    background: var(--tint);
    color: var(--accent);
    font-weight: 550;
  }
}

@media (width < 860px) {
  nav {
    flex-direction: column;
    align-items: stretch;
  }

  ol {
    flex-wrap: nowrap;
    overflow-x: auto;
  }
}
</style>
