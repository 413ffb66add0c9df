<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { linksAt } from '../../../shared/code/line-links'
import type { Files } from '../../../shared/sandbox/program'
import type { Note } from '../../translate'
import { lazy } from '../shell/lazy'
import ActionSelect from '../ui/ActionSelect.vue'
import type { Marks } from '../workspace/marks'
import BehaviourVerdict from './BehaviourVerdict.vue'
import type { Comparer } from './comparer'
import { SAMPLES } from './samples'
import type { Translator } from './translator'

const TranslationNotes = lazy(() => import('./TranslationNotes.vue'))

const { translator, comparer, marks } = defineProps<{
  translator: Translator
  comparer: Comparer
  marks: Marks
  react: Files
}>()
const emit = defineEmits<{ sample: [name: string]; port: [] }>()

function show({ file, line }: Note): void {
  marks.show('vue', { file, lines: [line] })
  const [link] = linksAt(translator.links, { side: 'vue', file, line })
  if (link) marks.show('react', link.react)
}

const results = useTemplateRef('results')
watch(
  () => [comparer.outcome, translator.problem],
  () => results.value?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <h2 class="title">Bring your own component</h2>
  <p>
    Paste it into the Vue side, or drop files or a folder there. Have it translated, or
    <button class="link" @click="emit('port')">port it yourself</button>. Either way, the original
    checks the result.
  </p>
  <ActionSelect aria-label="Try a sample" @choose="emit('sample', $event)">
    <option value="" disabled>Or try a sample…</option>
    <option v-for="(title, name) in SAMPLES" :key="name" :value="name">{{ title }}</option>
  </ActionSelect>

  <div ref="results" class="results" aria-live="polite">
    <p v-if="translator.wrapped" class="notice">
      App.vue shows {{ translator.wrapped }} with sample values, and lists what it emits. Edit them
      as you like.
    </p>
    <p v-if="translator.isBusy" class="notice loading">Working…</p>
    <p v-if="translator.problem" class="notice error" role="alert">{{ translator.problem }}</p>
    <div v-if="comparer.progress !== undefined" class="notice">
      Comparing
      <progress :value="comparer.progress" aria-label="Comparing" />
      <button @click="comparer.cancel">Cancel</button>
    </div>
    <BehaviourVerdict
      v-if="comparer.outcome"
      :outcome="comparer.outcome"
      :comparer="comparer"
      :react="react"
    />
  </div>
  <TranslationNotes v-if="translator.notes" :notes="translator.notes" @show="show" />
</template>

<style scoped>
h2.title {
  margin: 0;
  font-size: 20px;
}

.link {
  display: inline;
  min-height: 0;
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  font: inherit;
  text-decoration: underline;
  text-underline-offset: 3px;
}

select {
  height: 32px;
}

.results {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  scroll-margin: 12px;

  .error {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
}

progress {
  flex: 1;
  width: 0;
}
</style>
