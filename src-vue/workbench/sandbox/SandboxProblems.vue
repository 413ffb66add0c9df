<script setup lang="ts">
import type { Place } from '../../../shared/code/line-links'
import { describeProblem } from '../../../shared/sandbox/program'
import { lessonTitle } from '../lessons/catalogue'
import InlineCode from '../ui/InlineCode.vue'
import type { Sandbox } from './sandbox'

const { sandbox } = defineProps<{ sandbox: Sandbox }>()
const emit = defineEmits<{ open: [place: Place] }>()
const { problem, hints, hintsProblem, skipped } = sandbox
</script>

<template>
  <div class="problems">
    <div v-if="problem" class="notice error">
      <p role="alert">{{ describeProblem(problem) }}</p>
      <button
        v-if="problem.file && problem.line"
        @click="emit('open', { file: problem.file, lines: [problem.line] })"
      >
        Show
      </button>
    </div>
    <div aria-live="polite">
      <p v-for="(hint, index) in hints" :key="index" class="habit">
        <b
          >Vue habit{{ hint.line ? ` in ${hint.file}, line ${hint.line}` : '' }}:
          {{ hint.title }}.</b
        >
        {{ ' ' }}<InlineCode :text="hint.advice" />{{ ' ' }}
        <RouterLink :to="`/lessons/${hint.lesson}`"
          >Lesson: {{ lessonTitle(hint.lesson) }}</RouterLink
        >
      </p>
      <p v-for="({ component, file, line, reason }, index) in skipped" :key="index" class="habit">
        <b>React Compiler skipped {{ component }} ({{ file }}, line {{ line }}).</b>
        {{ ' ' }}<InlineCode :text="reason" />
      </p>
      <p v-if="hintsProblem" class="habit">{{ hintsProblem }}</p>
    </div>
  </div>
</template>

<style scoped>
.notice {
  padding-inline: 12px 6px;
  border-radius: 0;

  p {
    white-space: pre-wrap;
  }
}

.habit {
  padding: 5px 12px;
  background: var(--warning-tint);
  font-size: 12.5px;
  overflow-wrap: anywhere;

  b {
    color: var(--warning);
    font-weight: 600;
  }
}
</style>
