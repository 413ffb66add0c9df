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
import ProjectNotice from './ProjectNotice.vue'
import { SAMPLES } from './samples'
import type { Translator } from './translator'

const TranslationNotes = lazy(() => import('./TranslationNotes.vue'))

const { translator, comparer, marks, hasUnused } = defineProps<{
  translator: Translator
  comparer: Comparer
  marks: Marks
  react: Files
  /** The components that have just come in are not part of the app on show. */
  hasUnused: boolean
  absent: string[]
  /** A whole project has come in, and does not run. */
  hasFailed: boolean
}>()
const emit = defineEmits<{
  sample: [name: string]
  choose: [what: 'files' | 'folder']
  showUnused: []
  port: []
}>()

function show({ file, line }: Note): void {
  marks.show('vue', { file, lines: [line] })
  const [link] = linksAt(translator.links, { side: 'vue', file, line })
  if (link) marks.show('react', link.react)
}

const results = useTemplateRef('results')
watch(
  () => [comparer.outcome, translator.problem, hasUnused],
  () => results.value?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <h2 class="title">Bring your own code</h2>
  <p>Paste a component into the Vue side, or open a whole project. It stays in this browser.</p>
  <div class="buttons">
    <button @click="emit('choose', 'files')">Open files</button>
    <button @click="emit('choose', 'folder')">Open a folder</button>
  </div>
  <ActionSelect aria-label="Try a sample" @choose="emit('sample', $event)">
    <option value="" disabled>Or try a sample…</option>
    <option v-for="(title, name) in SAMPLES" :key="name" :value="name">{{ title }}</option>
  </ActionSelect>

  <p>
    Then have it translated, or
    <button class="link" @click="emit('port')">port it yourself</button>. Either way, the original
    checks the result.
  </p>

  <div ref="results" class="results" aria-live="polite">
    <div v-if="hasUnused" class="notice">
      <p>The app on show does not use what you brought in.</p>
      <button @click="emit('showUnused')">Show it instead</button>
    </div>
    <p v-if="translator.wrapped" class="notice">
      App.vue shows {{ translator.wrapped }} with sample values for any props, and lists any events.
      Edit it as you like.
    </p>
    <div v-if="translator.progress !== undefined" class="notice">
      Translating
      <progress :value="translator.progress" aria-label="Translating" />
    </div>
    <p v-else-if="translator.isBusy" class="notice loading">Working…</p>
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
  <ProjectNotice v-if="absent.length > 0 || hasFailed" :absent="absent" />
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

.buttons {
  display: flex;
  gap: 8px;
  margin-block: -4px;

  > button {
    flex: 1;
    min-height: 32px;
  }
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
