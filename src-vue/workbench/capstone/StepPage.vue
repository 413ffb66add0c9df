<script setup lang="ts">
import steps from 'virtual:capstone-steps'
import { computed } from 'vue'
import { isSameFiles } from '../../../shared/sandbox/drafts'
import { lessonTitle } from '../lessons/catalogue'
import ExerciseWorkspace from '../lessons/ExerciseWorkspace.vue'
import { noteVisit } from '../lessons/way'
import { useProjectFiles } from '../sandbox/project-files'
import ShareButton from '../sandbox/ShareButton.vue'
import { useTitle } from '../shell/title'
import { drafts, useDraft } from '../work/drafts'
import { advance, progress } from '../work/progress'
import CourseBar from '../workspace/CourseBar.vue'
import type { CapstoneStep } from './step'

const { slug, step } = defineProps<{ slug: string; step: CapstoneStep }>()
useTitle(`Capstone: ${step.title}`)

const index = steps.findIndex((one) => one.slug === slug)
const [previous, next] = [steps[index - 1], steps[index + 1]]

const draft = useDraft(step.id, step.starter, [step.solution])
/** The learner's project as they left the step before, with what this one adds. */
const carried = computed(() => {
  const files = previous && drafts.values.get(`capstone/${previous.slug}`)?.files
  return files ? { ...step.given, ...files } : undefined
})
const canCarry = computed(() => carried.value && !isSameFiles(carried.value, draft.files))

// Unfinished work would fail this step's checks for the last step's reasons, so it waits to be asked for.
const isLastSolved = previous && progress.get(`capstone/${previous.slug}`) === 'solved'
if (isLastSolved && carried.value && !drafts.values.has(step.id)) draft.edit(carried.value)
advance(step.id, 'read')
noteVisit({ title: `Capstone, ${step.title}`, to: `/capstone/${slug}` })
</script>

<template>
  <ExerciseWorkspace
    :exercise="step"
    :draft="draft"
    :next="next && { title: next.title, to: `/capstone/${next.slug}` }"
    manages-files
    @solved="advance(step.id, 'solved')"
  >
    <template #bar="{ code }">
      <CourseBar
        label="Capstone"
        list-label="Go to step"
        :parent="{ title: 'Capstone', to: '/capstone' }"
        :pages="steps"
        :slug="slug"
      >
        <template #options>
          <option v-for="one in steps" :key="one.slug" :value="one.slug">
            {{ one.title }}{{ progress.get(`capstone/${one.slug}`) === 'solved' ? ' ✓' : '' }}
          </option>
        </template>
        <ShareButton :code="code" />
      </CourseBar>
    </template>

    <template #head>
      <h1>
        <span class="muted">Step {{ index + 1 }}:</span> {{ step.title }}
      </h1>
    </template>

    <template #default="{ sandbox, attempt }">
      <p class="lessons">
        <span class="muted">Lessons:</span>
        <RouterLink v-for="lesson in step.lessons" :key="lesson" :to="`/lessons/${lesson}`">{{
          lessonTitle(lesson)
        }}</RouterLink>
      </p>
      <p v-if="previous && (canCarry || draft.isChanged)" class="choices">
        <button
          v-if="canCarry"
          title="Your project from the last step"
          @click="draft.replace(carried!)"
        >
          Start from my code
        </button>
        <button v-if="draft.isChanged" title="Our project from the last step" @click="draft.reset">
          Start from ours
        </button>
      </p>
      <p v-if="!next" class="choices">
        <button
          :class="{ primary: attempt.verdict?.hasPassed }"
          @click="useProjectFiles(sandbox).download()"
        >
          Download the project
        </button>
      </p>
    </template>
  </ExerciseWorkspace>
</template>

<style scoped>
.lessons,
.choices {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 10px;
  font-size: 13px;
}

.lessons a {
  color: var(--accent);
  text-decoration: underline;
}
</style>
