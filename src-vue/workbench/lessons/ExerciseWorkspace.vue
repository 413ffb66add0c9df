<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue'
import { filesOf, type Exercise } from '../../../shared/sandbox/example'
import type { SharedCode } from '../../../shared/sandbox/share'
import { useSandbox } from '../sandbox/sandbox'
import type { DraftHandle } from '../work/drafts'
import { useLink } from '../workspace/link'
import { useMarks } from '../workspace/marks'
import TheWorkspace from '../workspace/TheWorkspace.vue'
import { intactLinks, useExample } from './example'
import { useAttempt } from './exercise'
import ExerciseAnswers from './ExerciseAnswers.vue'
import LessonProse from './LessonProse.vue'
import type { Stop } from './way'

const { exercise, draft } = defineProps<{
  exercise: Exercise
  draft: DraftHandle
  next?: Stop
  managesFiles?: boolean
}>()
const emit = defineEmits<{ solved: [] }>()

const { entry } = exercise.suites.at(-1)!
const react = useSandbox({ framework: 'react', title: 'React preview', draft, entry })
const vueEntry = entry && exercise.vue.program.entry
const vue = useExample(`${exercise.id}-vue`, exercise.vue, { api: react.api, entry: vueEntry })
const link = useLink({ vue, react })
const attempt = useAttempt(exercise, react, () => emit('solved'))

const answers = useTemplateRef('answers')

async function checkFromEditor(): Promise<void> {
  await attempt.check()
  await nextTick()
  // Someone who has gone on typing keeps the caret.
  if (!attempt.isStale) answers.value?.focusNext()
}

const code = (): SharedCode => ({ vue: vue.draft.files, react: draft.files })
const shipped = { vue: filesOf(exercise.vue), react: exercise.starter }
// The Vue lines to port stay marked while the React ones change.
const marks = useMarks(() =>
  intactLinks(exercise.links, shipped, { ...code(), react: shipped.react }).map((pair) =>
    draft.isChanged ? { ...pair, react: { ...pair.react, lines: [] } } : pair,
  ),
)
</script>

<template>
  <TheWorkspace
    :vue="vue"
    :react="react"
    :link="link"
    :marks="marks"
    guide-label="Task"
    :manages-files="managesFiles ? ['react'] : []"
    @submit="checkFromEditor"
  >
    <template #bar><slot name="bar" :code="code" /></template>

    <slot name="head" />
    <LessonProse :html="exercise.task" />
    <slot :sandbox="react" :attempt="attempt" />
    <ExerciseAnswers ref="answers" :attempt="attempt" :next="next" />

    <template #actions>
      <button class="primary" title="Ctrl+Enter in the editor" @click="attempt.check">Check</button>
      <button :aria-disabled="attempt.hints.length === attempt.hintCount" @click="attempt.showHint">
        Hint
      </button>
      <button class="quiet push" @click="attempt.showSolution">Show solution</button>
    </template>
  </TheWorkspace>
</template>

<style scoped>
.primary {
  padding-inline: 18px;
}
</style>
