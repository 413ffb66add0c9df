<script setup lang="ts">
import { ref } from 'vue'
import type { ApiSettings } from '../../../shared/lessons/checks'
import type { Lesson } from '../../../shared/sandbox/example'
import ExamplePane from './ExamplePane.vue'
import LessonProse from './LessonProse.vue'

defineProps<{ lesson: Lesson; api: ApiSettings }>()
const isRunning = ref(false)
</script>

<template>
  <section class="columns">
    <div>
      <h2>
        <span class="label">The trap:</span> <LessonProse :html="lesson.html.trapTitle" is-inline />
      </h2>
      <LessonProse :html="lesson.html.trap" />
    </div>
    <div v-if="lesson.trap" class="broken">
      <ExamplePane
        v-if="isRunning"
        heading="React, broken"
        title="Broken version"
        :draft-id="`${lesson.slug}/trap`"
        :example="lesson.trap"
        :api="api"
        is-trap
      />
      <button v-else class="run" @click="isRunning = true">Run the broken version</button>
    </div>
  </section>
</template>

<style scoped>
.label {
  color: var(--warning);
}

h2 .prose {
  line-height: inherit;
}

.run {
  width: 100%;
  height: 100%;
  min-height: 96px;
  max-height: 200px;
  border: 1.5px dashed color-mix(in srgb, var(--warning) 55%, transparent);
  border-radius: var(--radius-large);
  background: var(--warning-tint);
  color: var(--warning);
  font-size: 15px;
  font-weight: 600;

  &::before {
    content: '';
    border: solid transparent;
    border-width: 6px 0 6px 10px;
    border-left-color: currentColor;
    margin-right: 4px;
  }

  &:hover {
    border-style: solid;
  }
}
</style>
