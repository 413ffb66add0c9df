<script setup lang="ts">
import { FRAMEWORK_NAMES, FRAMEWORKS } from '../../../shared/helpers/framework'
import type { Lesson } from '../../../shared/sandbox/example'

defineProps<{ lesson: Lesson }>()
</script>

<template>
  <h2>At a glance</h2>
  <dl v-for="(pair, index) in lesson.pairs" :key="index">
    <div v-for="side in FRAMEWORKS" :key="side" :class="side">
      <dt>{{ FRAMEWORK_NAMES[side] }}</dt>
      <dd>
        <code>{{ pair[side] }}</code>
      </dd>
    </div>
  </dl>
  <p>
    <a
      v-for="side in FRAMEWORKS"
      :key="side"
      :class="side"
      :href="lesson.docs[side]"
      target="_blank"
      rel="noreferrer"
    >
      Official docs, {{ FRAMEWORK_NAMES[side] }} side
    </a>
    <RouterLink
      v-if="lesson.inTasks"
      :to="{ path: '/', query: { source: lesson.inTasks.file, lesson: lesson.slug } }"
    >
      See it in the task manager
    </RouterLink>
  </p>
</template>

<style scoped>
dl {
  margin: -4px 0 0;
  padding: 5px 10px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: 12px;

  div {
    display: grid;
    grid-template-columns: 42px minmax(0, 1fr);
  }
}

dt {
  color: var(--accent);
  font-weight: 600;
}

dd {
  margin: 0;
  overflow-wrap: anywhere;
}

p {
  display: grid;
  justify-items: start;
  gap: 4px;
}
</style>
