<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import type { Lesson } from '../../../shared/sandbox/example'
import { filesOf } from '../../../shared/sandbox/example'
import type { SharedCode } from '../../../shared/sandbox/share'
import ApiControls from '../sandbox/ApiControls.vue'
import DraftActions from '../sandbox/DraftActions.vue'
import { useSandbox } from '../sandbox/sandbox'
import SandboxCode from '../sandbox/SandboxCode.vue'
import SandboxOutput from '../sandbox/SandboxOutput.vue'
import SandboxPreview from '../sandbox/SandboxPreview.vue'
import SandboxProblems from '../sandbox/SandboxProblems.vue'
import ShareButton from '../sandbox/ShareButton.vue'
import { useTitle } from '../shell/title'
import { useDraft } from '../work/drafts'
import ExamplePane from './ExamplePane.vue'
import { useChecker } from './exercise'
import ExerciseVerdict from './ExerciseVerdict.vue'
import LessonPager from './LessonPager.vue'
import LessonProse from './LessonProse.vue'

const { lesson } = defineProps<{ lesson: Lesson }>()
const { slug, title, html, exercise } = lesson
useTitle(`Exercise: ${title}`)

const draft = useDraft(`${slug}/exercise`, exercise.starter, [exercise.solution])
const sandbox = useSandbox({ framework: 'react', title: 'React preview', draft })
const { verdict, isChecking, isStale, check } = useChecker(lesson, draft)
const hintsShown = ref(0)

const answers = useTemplateRef('answers')
watch([verdict, hintsShown], () => answers.value?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})

function codeToShare(): SharedCode {
  return { vue: exercise.vue ? filesOf(exercise.vue) : {}, react: draft.files }
}
</script>

<template>
  <article>
    <div class="page-head">
      <h1><span class="muted">Exercise:</span> {{ title }}</h1>
      <ShareButton :code="codeToShare" />
      <RouterLink class="button" :to="`/lessons/${slug}`">Back to the lesson</RouterLink>
    </div>

    <div class="exercise">
      <div class="task">
        <LessonProse :html="html.task" />
        <ExamplePane
          v-if="exercise.vue"
          heading="Vue"
          title="Vue preview"
          :draft-id="`${slug}/exercise-vue`"
          :example="exercise.vue"
          :api="sandbox.api"
        />
      </div>

      <div>
        <ApiControls :sandboxes="[sandbox]" />
        <section class="panel react" aria-label="React">
          <div class="panel-head">
            <h2>React</h2>
            <span class="push" />
            <DraftActions :draft="draft" />
            <button
              class="quiet"
              title="Run the code again from the start"
              @click="sandbox.restart"
            >
              Restart
            </button>
          </div>
          <SandboxCode :sandbox="sandbox" />
          <div class="actions">
            <button class="primary" @click="check">Check</button>
            <button
              :aria-disabled="hintsShown === html.hints.length"
              @click="hintsShown = Math.min(hintsShown + 1, html.hints.length)"
            >
              Hint
            </button>
            <span v-if="isChecking" class="muted">Checking…</span>
            <button class="quiet push" @click="draft.show(exercise.solution)">Show solution</button>
          </div>
          <div ref="answers" aria-live="polite">
            <ExerciseVerdict v-if="verdict" :verdict="verdict" :slug="slug" :is-stale="isStale" />
            <div v-for="(hint, index) in html.hints.slice(0, hintsShown)" :key="index" class="hint">
              <b>Hint {{ index + 1 }} of {{ html.hints.length }}</b>
              <LessonProse :html="hint" />
            </div>
          </div>
          <SandboxProblems :sandbox="sandbox" />
          <SandboxPreview :sandbox="sandbox" />
          <SandboxOutput :sandbox="sandbox" />
        </section>
      </div>
    </div>
    <LessonPager :slug="slug" />
  </article>
</template>

<style scoped>
.exercise {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 20px;
  margin-top: 6px;

  @media (width < 860px) {
    grid-template-columns: minmax(0, 1fr);
  }
}

.task {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 16px;
}

section {
  --code-height: clamp(260px, 100vh - 420px, 560px);

  > .files {
    border-top: 0;
  }

  > .preview {
    border-top: 1px solid var(--line);
  }
}

.actions {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 8px;
  border-top: 1px solid var(--line);
  background: var(--sunken);
  font-size: 13px;

  button {
    min-height: 32px;
    padding-inline: 14px;
  }
}

.hint {
  padding: 8px 16px;
  border-top: 1px solid var(--line);
  background: var(--tint);
  font-size: 14px;

  > b {
    color: var(--accent);
    font-size: 12px;
  }
}
</style>
