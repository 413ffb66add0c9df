<script setup lang="ts">
import type { Exercise, Lesson } from '../../../shared/sandbox/example'
import ShareButton from '../sandbox/ShareButton.vue'
import { useTitle } from '../shell/title'
import { useDraft } from '../work/drafts'
import { advance } from '../work/progress'
import ExerciseWorkspace from './ExerciseWorkspace.vue'
import LessonBar from './LessonBar.vue'
import { lessonAfter } from './way'

const { lesson, exercises, part } = defineProps<{
  lesson: Lesson
  exercises: Exercise[]
  part: string
}>()
const { slug, title } = lesson

const second = part === 'exercise-2' ? exercises[1] : undefined
const exercise = second ?? exercises[0]!
const heading = second ? 'Second exercise' : 'Exercise'
useTitle(`${heading}: ${title}`)

const draft = useDraft(exercise.id, exercise.starter, [exercise.solution])
advance(slug, 'read')
const next =
  exercise !== exercises.at(-1)
    ? { title: 'a second, larger task', to: `/lessons/${slug}/exercise-2` }
    : lessonAfter(slug)
</script>

<template>
  <ExerciseWorkspace
    :exercise="exercise"
    :draft="draft"
    :next="next"
    @solved="advance(second?.id ?? slug, 'solved')"
  >
    <template #bar="{ code }">
      <LessonBar :lesson="lesson" :part="second ? part : 'exercise'"
        ><ShareButton :code="code"
      /></LessonBar>
    </template>
    <template #head>
      <h1>
        <span class="muted">{{ heading }}:</span> {{ title }}
      </h1>
    </template>
  </ExerciseWorkspace>
</template>
