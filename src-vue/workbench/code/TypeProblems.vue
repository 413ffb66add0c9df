<script setup lang="ts">
import type { TypeProblem } from '../../../shared/sandbox/typescript/answers'
import InlineCode from '../ui/InlineCode.vue'

defineProps<{ problems: TypeProblem[] }>()
const emit = defineEmits<{ open: [problem: TypeProblem] }>()

const MOST_LISTED = 20
</script>

<template>
  <ul aria-label="Type errors">
    <li v-for="(problem, index) in problems.slice(0, MOST_LISTED)" :key="index">
      <button @click="emit('open', problem)">Type error, line {{ problem.line }}:</button>
      {{ ' ' }}<InlineCode v-if="problem.meaning" :text="problem.meaning" />{{ ' ' }}
      <span :class="{ muted: problem.meaning }">{{ problem.message }}</span>
    </li>
    <li v-if="problems.length > MOST_LISTED">And {{ problems.length - MOST_LISTED }} more.</li>
  </ul>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0 12px;
  border-top: 1px solid var(--line);
  font-size: 12.5px;
  list-style: none;
  overflow-wrap: anywhere;
}

li {
  /* The underline's tooltip has the rest. */
  display: -webkit-box;
  margin-block: 3px;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

button {
  min-height: 0;
  padding: 0;
  border: 0;
  background: none;
  color: var(--danger);
  font: inherit;
  font-weight: 600;
}
</style>
