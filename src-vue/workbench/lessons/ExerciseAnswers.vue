<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import type { Attempt } from './exercise'
import ExerciseVerdict from './ExerciseVerdict.vue'
import LessonProse from './LessonProse.vue'
import type { Stop } from './way'

const { attempt } = defineProps<{ attempt: Attempt; next?: Stop }>()

const answers = useTemplateRef('answers')
const reveal = (selector: string) => () =>
  answers.value?.querySelector(selector)?.scrollIntoView({ block: 'nearest' })
watch(() => attempt.hints.length, reveal('.hint:last-of-type'), { flush: 'post' })
watch(() => [attempt.verdict, attempt.isChecking], reveal(':scope > :last-child'), {
  flush: 'post',
})

defineExpose({ focusNext: () => answers.value?.querySelector<HTMLElement>('.headline a')?.focus() })
</script>

<template>
  <div ref="answers" class="answers" aria-live="polite">
    <section v-for="(hint, index) in attempt.hints" :key="index" class="hint">
      <b>Hint {{ index + 1 }} of {{ attempt.hintCount }}</b>
      <LessonProse :html="hint" />
    </section>
    <p v-if="attempt.isChecking" class="muted">Checking…</p>
    <ExerciseVerdict
      v-if="attempt.verdict"
      :verdict="attempt.verdict"
      :is-stale="attempt.isStale"
      :next="next"
    />
  </div>
</template>

<style scoped>
.answers {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;

  > * {
    scroll-margin: 12px;
  }
}

.hint {
  padding: 8px 12px;
  border-radius: var(--radius);
  background: var(--tint);

  > b {
    color: var(--accent);
    font-size: 12px;
  }
}
</style>
