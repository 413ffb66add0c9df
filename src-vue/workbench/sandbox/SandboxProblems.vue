<script setup lang="ts">
import { describeProblem } from '../../../shared/sandbox/program'
import { lessonTitle } from '../lessons/catalogue'
import type { Sandbox } from './sandbox'

const { sandbox } = defineProps<{ sandbox: Sandbox }>()
const { problem, hints } = sandbox
</script>

<template>
  <div class="problems">
    <div v-if="problem" class="notice error" role="alert">
      <p>{{ describeProblem(problem) }}</p>
    </div>
    <div aria-live="polite">
      <p v-for="(hint, index) in hints" :key="index" class="habit">
        <b
          >Vue habit{{ hint.line ? ` in ${hint.file}, line ${hint.line}` : '' }}:
          {{ hint.title }}.</b
        >
        {{ ' ' }}
        <template v-for="(part, position) in hint.advice.split('`')" :key="position">
          <code v-if="position % 2">{{ part }}</code>
          <template v-else>{{ part }}</template>
        </template>
        {{ ' ' }}
        <RouterLink :to="`/lessons/${hint.lesson}`"
          >Lesson: {{ lessonTitle(hint.lesson) }}</RouterLink
        >
      </p>
    </div>
  </div>
</template>

<style scoped>
.problems {
  background: var(--surface);
}

.notice {
  padding-inline: 16px;
  border-radius: 0;

  p {
    white-space: pre-wrap;
  }
}

.habit {
  padding: 7px 16px;
  background: var(--warning-tint);
  font-size: 13px;
  overflow-wrap: anywhere;

  b {
    color: var(--warning);
    font-weight: 600;
  }

  code {
    font-size: 12px;
  }
}
</style>
