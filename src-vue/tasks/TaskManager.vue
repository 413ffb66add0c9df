<script setup lang="ts">
import { ref, useId } from 'vue'
import { ignoreComposingEnter } from '../../shared/browser/keyboard'
import { newTaskProblem, type Totals } from '../../shared/tasks'
import { summary } from '../../shared/tasks/labels'

const { totals } = defineProps<{ totals: Totals }>()
const emit = defineEmits<{ add: [title: string] }>()

const title = ref('')
const problem = ref<string | null>(null)
const problemId = useId()

function submit(): void {
  problem.value = newTaskProblem(title.value, totals)
  if (problem.value) return
  emit('add', title.value)
  title.value = ''
}
</script>

<template>
  <form class="task-manager" @submit.prevent="submit">
    <input
      v-model="title"
      class="new-todo"
      dir="auto"
      autocomplete="off"
      aria-label="New task"
      placeholder="What needs doing?"
      :aria-invalid="problem !== null"
      :aria-describedby="problem ? problemId : undefined"
      @input="problem = null"
      @keydown="ignoreComposingEnter"
    />
    <button class="primary">Add</button>
    <p v-if="problem" :id="problemId" class="problem" role="alert">{{ problem }}</p>
  </form>
  <p class="summary" role="status">{{ summary(totals) }}</p>
</template>
