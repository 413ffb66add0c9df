<script setup lang="ts">
import type { Totals } from '../../shared/tasks'
import { itemsLeft } from '../../shared/tasks/labels'

defineProps<{ totals: Totals }>()
const emit = defineEmits<{ clearCompleted: [] }>()
</script>

<template>
  <div class="footer">
    <span class="todo-count">{{ itemsLeft(totals.active) }}</span>
    <slot />
    <button v-if="totals.completed > 0" class="clear-completed" @click="emit('clearCompleted')">
      Clear completed
    </button>
  </div>
</template>
